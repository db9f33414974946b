//! `check --work`

use serde_json::json;

use crate::Folder;

const SLIPPED: &str = "# Anna\nB(3,{4}) = 3\n\nB(2,{3,4}) = 8\nB(2,{3}) = 11\nwhat next?\n";

#[test]
fn each_line_gets_a_verdict() {
    let folder = Folder::new();
    folder.write("anna.txt", SLIPPED);
    let lines = json!([
        {"line": 2, "verdict": "wrong", "expected": 2, "slips": []},
        {"line": 4, "verdict": "carried", "expected": 7, "slips": []},
        {"line": 5, "verdict": "correct", "expected": 11, "slips": []},
        {"line": 6, "verdict": "unreadable", "expected": null, "slips": []},
    ]);
    let marked = folder.run("check four-cities --work anna.txt --json").exits(1).json();
    assert_eq!(marked, json!({"files": [{"file": "anna.txt", "lines": lines}]}));
}

#[test]
fn the_report_starts_with_the_first_mistake() {
    let folder = Folder::new();
    folder.write("work.txt", "B(2,{3}) = 11\nB(2,{4}) = 2\nB(3,{2}) = \x1b[2J");
    let report = folder.run("check four-cities --work work.txt").exits(1).stdout;
    let start: Vec<&str> = report.lines().take(4).map(str::trim).collect();
    let cause = "Likely cause: the way home left out.";
    assert_eq!(
        start,
        [
            "First mistake, line 2: B(2,{4}) = 2",
            "Here B(2,{4}) is 3, not 2.",
            "Working: 2 + 1 = 3",
            cause
        ]
    );
    assert!(!report.contains('\x1b'));
    folder.run("check four-cities --work work.txt --lang ru").prints("забыт возврат");
}

#[test]
fn only_work_that_is_all_correct_exits_with_0() {
    let folder = Folder::new();
    folder.write("right.txt", encoding_rs::WINDOWS_1251.encode("Маршрут 1-3-2-4-1 = 8\r\n").0);
    folder.write("empty.txt", "# to do\n");
    folder.run("check four-cities --work right.txt").exits(0);
    folder.run("check four-cities --work empty.txt").exits(1).prints("nothing to mark");
}

#[test]
fn unfinished_work_does_not_pass_for_whole() {
    let folder = Folder::new();
    folder.write("root.txt", "1: 13/12 open");
    folder.write("cell.txt", "B(2,∅) = 2\nB(2,{3}) = 11\nB(2,{3}) = 11\ntour 1-3-2-4-1 = 8");
    let tree = folder.run("export five-cities --format json").json();
    let nodes = tree["nodes"].as_array().unwrap().len();
    let report = folder.run("check five-cities --work root.txt").exits(0);
    let shortfall = format!("Nodes written: 1. The method's tree has {nodes}.");
    report.prints(&shortfall).prints("no final answer");
    let report = folder.run("check four-cities --work cell.txt").exits(0);
    assert!(!report.prints("Cells written: 1. The whole table has 10.").stdout.contains("final"));
}

#[test]
fn an_unreadable_line_brings_samples_of_the_works_own_method() {
    let folder = Folder::new();
    folder.write("work.txt", "Anna\nroot: 48");
    let report = folder.run("check little-1963 --work work.txt").exits(1).prints("penalty (1,2)");
    assert!(!report.prints("tour 1-3-2-4-5-6-1").stdout.contains("B(2"));
}

#[test]
fn an_answer_that_follows_from_a_mistake_is_still_called_wrong() {
    let folder = Folder::new();
    folder.write("work.txt", "B(1,{2,3,4}) = 6\noptimum = 6");
    folder.run("check four-cities --work work.txt --csv").exits(1).prints(",wrong (carried),");
}

#[test]
fn a_missing_file_does_not_stop_the_class() {
    let folder = Folder::new();
    folder.write("anna.txt", SLIPPED);
    folder
        .run("check four-cities --work boris.txt anna.txt")
        .exits(2)
        .prints("anna.txt ")
        .remarks("boris.txt");
}

#[test]
fn the_class_table_fits_80_columns_with_each_mistake_under_its_row() {
    let folder = Folder::new();
    folder.write("konstantin-ivanov.txt", "exercise 7\nB(1,{2,3,4}) = 6\noptimum = 6");
    folder.write("boris.txt", "B(2,{4}) = 2");
    for language in ["en", "ru"] {
        let command =
            format!("check four-cities --work konstantin-ivanov.txt boris.txt --lang {language}");
        let table = folder.run(&command).exits(1).stdout;
        assert!(table.lines().all(|line| line.chars().count() <= 80), "{table}");
    }
    folder
        .run("check four-cities --work boris.txt boris.txt")
        .prints("0\n    line 1: the way home");
}

#[test]
fn a_folder_of_works_is_marked_with_each_students_name() {
    let folder = Folder::new();
    std::fs::create_dir(folder.path("class")).unwrap();
    for name in ["a.txt", "b.txt", "c"] {
        folder.write(&format!("class/{name}"), "exercise 1 # Anna Lee\noptimum = 8");
    }
    folder.write("class/.hidden", "optimum = 9");
    let csv = folder.run("check four-cities --work class --csv").exits(0).stdout;
    assert_eq!(csv.lines().filter(|row| row.ends_with(",Anna Lee")).count(), 3, "{csv}");
}

#[test]
fn no_cell_of_the_csv_is_a_formula() {
    let folder = Folder::new();
    for name in ["=1+1", "@a;-2"] {
        folder.write(name, "B(2,{4}) = 2");
    }
    let csv = folder.run("check four-cities --csv --work =1+1 @a;-2").exits(1).stdout;
    let rows = "file,exercise,answer,written,correct,wrong,carried,unreadable,first_wrong_line,cause,name\n'=1+1,,no answer,1 of 10,0,1,0,0,1,the way home left out,\n'@a;'-2,,no answer,1 of 10,0,1,0,0,1,the way home left out,\n";
    assert_eq!(csv, rows);
}

#[test]
fn a_greedy_tour_is_right_only_where_one_was_asked_for() {
    let folder = Folder::new();
    let tour =
        folder.run("solve rhombus --method nearest-neighbour --json").json()["tour"].to_string();
    folder.write("work.txt", format!("tour {tour} = 60"));
    folder.run("check rhombus --work work.txt").exits(1).prints("the nearest city");
    folder.run("check rhombus --work work.txt --method nearest-neighbour").exits(0);
}

#[test]
fn each_student_is_marked_against_their_own_exercise() {
    let folder = Folder::new();
    folder.run("generate --cities 4 --count 2 --seed 1 -o set").exits(0);
    let cost = |number| folder.run(&format!("solve set/exercise-0{number}.toml --json")).json();
    folder.write("anna.txt", format!("Exercise 1\noptimum = {}", cost(1)["cost"]));
    folder.write("boris.txt", format!("# Борис, вариант №2\nответ: {}", cost(2)["cost"]));
    folder.write("vera.txt", "optimum = 1");
    folder.write("gleb.txt", "exercise 3\noptimum = 1");
    folder.run("check set --work anna.txt boris.txt --csv").exits(0).prints("boris.txt,2,correct");
    let marked = folder.run("check set --work anna.txt vera.txt gleb.txt").exits(2);
    let marked = marked.prints("vera.txt: which exercise").prints("no exercise 3 in set");
    marked.prints("No working is written").remarks("vera.txt, gleb.txt");
    folder.run("check set --work anna.txt gleb.txt --json").remarks("no exercise 3 in set");
    folder.write("anna.txt", "exercise 1 # Anna Lee\noptimum = 1");
    folder.run("check set --work anna.txt boris.txt").prints("?  name\n").prints("  Anna Lee\n");
}

#[test]
fn a_work_under_the_wrong_number_is_traced_to_its_exercise() {
    let folder = Folder::new();
    folder.run("generate --cities 5 --count 3 --seed 7 --method branch-and-bound -o set").exits(0);
    let nodes = "1: 54/24\n1-2: 25\n1-3: 33\n1-4: 27\n1-5: 45";
    folder.write("own.txt", format!("exercise 1\n{nodes}"));
    folder.write("other.txt", format!("exercise 3\n{nodes}"));
    folder.run("check set --work own.txt").exits(0);
    for files in ["other.txt", "own.txt other.txt"] {
        folder.run(&format!("check set --work {files}")).exits(1).prints("3, but fits exercise 1");
    }
    folder.write("other.txt", format!("exercise 3\n{nodes}\noptimum = 1"));
    folder.run("check set --work own.txt other.txt").prints("other exercise");
}

#[test]
fn a_folder_does_not_hide_the_built_in_scenario_of_its_name() {
    let folder = Folder::new();
    folder.run("generate --cities 4 --seed 1 -o four-cities").exits(0);
    folder.write("work.txt", "optimum = 8");
    folder.run("check four-cities --work work.txt").exits(0);
}
