//! The editor, its files and its drafts. `four-cities` has the optimum 8, on 1-3-2-4-1.

use std::fs;
use std::path::Path;

use super::Driver;
use crate::input::{self, ReadOptions, Scenario};
use crate::language::Language;
use crate::lesson::names::method_name;
use crate::method::Method;
use crate::tui::{Event, offer_draft};

const FILE: &str =
    "# Week 3\nmatrix = [\n  [0, 1, 2],  # from home\n  [3, 0, 4],\n  [5, 6, 0],\n]\n";

fn editor() -> Driver {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("e");
    driver
}

fn new_problem() -> Driver {
    let mut driver = Driver::home(Language::En);
    driver.press("n");
    driver
}

fn editing(path: &Path) -> Driver {
    let mut driver = Driver::lesson(path.to_str().unwrap(), Language::En);
    driver.press("e");
    driver
}

fn load(path: &Path) -> Scenario {
    input::load_file(path, &ReadOptions::default()).unwrap().scenario
}

/// The rows of the problem once it is saved, without their diagonal.
fn saved_rows(driver: &mut Driver) -> Vec<String> {
    driver.press("w Ctrl-u saved Enter").shows("Saved to");
    let problem = load(&driver.app.context.folder.join("saved.toml")).problem;
    let row = |from| {
        let others = problem.cities().filter(|&to| to != from);
        let costs: Vec<String> =
            others.map(|to| problem.amount(problem.cost(from, to)).to_string()).collect();
        format!("{}: {}", problem.names()[from], costs.join(" "))
    };
    problem.cities().map(row).collect()
}

#[test]
fn what_if_a_road_cost_more_takes_a_few_keys() {
    let mut driver = editor();
    driver
        .shows("The optimum is 8")
        .press("Right 9 Enter")
        .shows("9*")
        .shows("From 1 to 3: the cost changed from 3 to 9");
    // 1-2-3-4-1 costs 4 + 5 + 1 + 1.
    driver.shows("The optimum rose from 8 to 11, on a different tour");
    driver.press("Esc").hides("Editor").shows("rose from 8 to 11").shows("Four cities*");
    driver.press("End").shows("11").press("e u").shows("The optimum fell from 11 to 8");
}

#[test]
fn a_new_problem_is_typed_row_by_row() {
    let mut driver = new_problem();
    driver.press("r 1.5 Enter М Enter 3 Space inf Tab 5 Enter 0,25 Enter");
    assert_eq!(saved_rows(&mut driver), ["1: 1.5 ∞", "2: 3 ∞", "3: 5 0.25"]);
}

#[test]
fn a_new_problem_cannot_be_undone_away_from_its_lesson() {
    new_problem().press("7 Enter Esc Home u u").shows("New problem*").hides("undo edit");
}

#[test]
fn a_retyped_cost_is_no_change() {
    editor().press("Right 3 Enter").shows("the cost is still 3").hides("Four cities*");
}

#[test]
fn an_untouched_new_problem_is_not_kept() {
    new_problem().press("Esc").shows("The course").hides("New problem");
}

#[test]
fn a_bad_cost_is_explained_and_can_be_mended() {
    let mut driver = editor();
    driver.press("7q Enter").shows("“7q” is not a cost").press("Backspace Enter");
    driver.press("9e30 Enter").shows("is not a cost").press("Esc");
    assert_eq!(saved_rows(&mut driver)[0], "1: 7 3 4");
}

#[test]
fn mirroring_copies_a_triangle_and_then_types_both_ways() {
    let mut driver = editor();
    driver.press("o 9 Enter").shows("the same both ways").press("o 8 Enter");
    assert_eq!(saved_rows(&mut driver), ["1: 9 8 4", "2: 9 5 2", "3: 3 5 1", "4: 4 2 1"]);
}

#[test]
fn cities_are_added_renamed_and_removed() {
    let mut driver = editor();
    driver.press("a").shows("no road leaves 5").press("6 Enter n Тверь Enter");
    driver.press("Up n Тверь Enter").shows("Another city has that name").press("PageUp Down r");
    assert_eq!(saved_rows(&mut driver), ["1: 3 4 ∞", "3: 6 1 ∞", "4: 1 4 ∞", "Тверь: 6 ∞ ∞"]);
    driver.press("r r r r").shows("from 2 to");
}

#[test]
fn filling_at_random_keeps_the_costs_of_connected_cities() {
    let mut driver = editor();
    let rows = saved_rows(driver.press("a f"));
    assert!(rows[0].starts_with("1: 4 3 4 ") && !rows.concat().contains('∞'), "{rows:?}");
}

#[test]
fn every_change_can_be_undone_and_redone() {
    let mut driver = editor();
    driver.press("9 Enter a f o Down h r").send(Event::Paste("0 1\n2 0".into()));
    driver.press(&"u ".repeat(9)).shows("nothing to undo").hides("not saved");
    assert_eq!(saved_rows(driver.press(&"y ".repeat(9))), ["1: 1", "2: 2"]);
}

#[test]
fn a_pasted_table_replaces_the_problem_and_a_line_fills_a_row() {
    let mut driver = editor();
    driver
        .send(Event::Paste("\tA\tB\tC\r\nA\t\t1\t2\r\nB\t3\t\t4\r\nC\t5\t6\t\r\n".into()))
        .shows("cities' names");
    driver.press("Down").send(Event::Paste("7\t-\t8,5\r\n".into()));
    assert_eq!(saved_rows(&mut driver), ["A: 1 2", "B: 7 8.5", "C: 5 6"]);
}

#[test]
fn saving_keeps_a_scenarios_comments_and_asks_if_the_file_has_changed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("week.toml");
    fs::write(&path, FILE).unwrap();
    let mut driver = editing(&path);
    driver.press("9 Enter s").shows("Saved to");
    assert_eq!(fs::read_to_string(&path).unwrap(), FILE.replace("0, 1", "0, 9"));

    driver.press("8 Enter Esc");
    fs::write(&path, FILE).unwrap();
    driver.wait_for("changed on disk").press("e").shows("not saved");
    driver.press("s Enter").shows("changed on disk");
    assert_eq!(fs::read_to_string(&path).unwrap(), FILE);
    driver.press("Esc Esc u Esc e").shows("It costs 1.");
}

#[test]
fn a_file_of_another_form_is_saved_beside_and_never_over() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lab.csv");
    fs::write(&path, "0,1\n2,0\n").unwrap();
    let mut driver = editing(&path);
    driver.press("9 Enter s Backspace Backspace Backspace Backspace csv Enter r");
    driver.shows("Save under another name");
    driver.press("Esc s Enter").shows("Saved to");
    assert_eq!(fs::read_to_string(&path).unwrap(), "0,1\n2,0\n");
    assert_eq!(load(&path.with_extension("toml")).problem.cost(0, 1).units(), 9);
}

#[test]
fn notes_follow_their_cities() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("week.toml");
    let note = |at, text| format!("\n[[note]]\nat = \"{at}\"\ntext = \"{text}\"\n");
    fs::write(&path, [FILE, &note("1-2", "Gone"), &note("1-3", "Moved")].concat()).unwrap();
    editing(&path).press("Down r s");
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains(&note("1-2", "Moved")) && text.contains("# text = \"Gone\""), "{text}");
}

#[test]
fn quitting_with_unsaved_edits_asks_wherever_the_user_is() {
    for keys in ["9 Ctrl-c", "9 Enter Esc q", "9 Enter Esc Esc Esc q"] {
        let mut driver = editor();
        driver.press(keys).shows("Save them and quit").press("Esc");
        assert!(driver.app.is_running());
        assert!(!driver.press("q s Enter").app.is_running());
        assert!(driver.app.context.folder.join("my-four-cities.toml").exists());
    }
    assert!(!editor().press("9 Enter u q").app.is_running());
}

#[test]
fn a_draft_is_offered_until_it_is_discarded_but_not_while_in_use() {
    let drafts = tempfile::tempdir().unwrap();
    let start = || {
        Driver::start(Language::En, |context| {
            context.drafts = Some(drafts.path().to_owned());
            offer_draft(None, None, context)
        })
    };
    let mut first = start();
    first.press("n 77 Enter");
    start().hides("Unsaved edits");
    drop(first);
    start().shows("left unsaved").shows("77").press("Esc").hides("Unsaved edits");
    start().press("Enter").shows("Editor").shows("77").press("q x");
    assert_eq!(drafts.path().read_dir().unwrap().count(), 0);
}

#[test]
fn the_lesson_falls_back_when_its_method_refuses_the_new_problem() {
    let file = "matrix = [[0,1,2],[1,0,3],[2,3,0]]\n[lesson]\nmethod = 'branch-and-bound'\nbound = 'two-edges'";
    let mut driver = Driver::open(Driver::read(file), Default::default(), Language::En);
    driver.press("e o 0 Enter Esc").shows("fell from 6 to 5").press("Right").shows("Bellman");
}

#[test]
fn the_browser_previews_filters_and_opens() {
    let mut driver = Driver::home(Language::En);
    let folder = driver.app.context.folder.join("labs");
    fs::create_dir(&folder).unwrap();
    fs::write(folder.join("lab10.txt"), "1 2 5\n2 3 6\n3 1 7\n").unwrap();
    fs::write(folder.join("lab2.csv"), "0,77\n-1,0\n").unwrap();
    driver.press("o Enter").shows("▸ lab2.csv").shows("-1 was taken as no road").shows("77");
    driver.press("Left").shows("▸ labs/").press("Enter 10").hides("lab2").shows("three columns");
    driver.press("Enter").shows("Open a file").press("Tab Tab Tab").shows("Read as roads");
    driver.press("Enter").shows("lab10.txt · Bellman").press("Esc").shows("The course");
}

#[test]
fn a_paste_that_could_be_several_things_is_asked_about() {
    let mut driver = Driver::home(Language::En);
    driver.send(Event::Paste("1 2 5\n2 3 6\n3 1 7".into())).shows("As roads");
    driver.press("3").shows("Read as roads between 3 cities");
}

#[test]
fn saving_writes_down_the_method_that_the_lesson_is_on() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    saved_rows(driver.press("Tab e 9 Enter"));
    let method = load(&driver.app.context.folder.join("saved.toml")).settings.method.unwrap();
    assert_ne!(method, Method::BellmanBackward);
    driver.press("Right Esc").shows(&Language::En.say(&method_name(method)));
}

#[test]
fn a_key_for_no_road_does_nothing_until_it_is_confirmed() {
    editor().press("m Esc x Esc - Esc").hides("not saved").press("Delete").shows("to ∞");
}

#[test]
fn a_slip_in_a_paste_is_explained_without_flags() {
    let mut driver = Driver::home(Language::En);
    driver.send(Event::Paste("0 1 2\n3 0 59О\n5 6 0".into())).shows("row 2, column 3");
    driver.shows("Write a cost").shows("paste it again").hides("--no-road").hides("2:5");
    driver.press("Esc").send(Event::Paste("0 1 999\n3 0 5\n5 6 0".into()));
    driver.shows("real cost").hides("--no-road");
}

#[test]
fn notes_are_hidden_during_a_what_if() {
    let folder = tempfile::TempDir::new().unwrap();
    let path = folder.path().join("lecture.toml");
    fs::write(&path, format!("{FILE}[[note]]\nat = 'start'\ntext = 'It costs 10.'")).unwrap();
    let mut driver = Driver::lesson(path.to_str().unwrap(), Language::En);
    driver.shows("It costs 10.").press("e 9 Enter Esc").hides("It costs 10.");
    driver.press("e u Esc").shows("It costs 10.");
    driver.press("a e 9 Enter Esc Home").hides("It costs 10.").shows("u undo edit");
    driver.press("u Home").shows("It costs 10.").hides("undo edit").hides("Editor");
    driver.press("e y Esc").hides("It costs 10.");
}

#[test]
fn a_tie_for_the_optimum_is_told() {
    editor().hides("one of several").press("1 Enter").shows("one of several");
    editor().press("1 Enter Esc").shows("shared by several tours").hides("one of several");
}

#[test]
fn of_equal_tours_the_editor_shows_the_lessons_own() {
    let mut driver = Driver::lesson("classic-forward", Language::En);
    driver.press("e").shows("The optimum is 80: 1 → 3 → 4 → 2 → 1");
}

#[test]
fn a_typed_name_replaces_the_suggested_one() {
    let mut driver = editor();
    driver.press("w").shows("my-four-cities.toml").press("lab Enter").hides("my-");
    assert!(driver.app.context.folder.join("lab.toml").is_file());
}
