use std::fs;
use std::time::Duration;

use super::Driver;
use crate::language::Language;
use crate::method::{Method, Settings};

fn read(tutor: &Driver, name: &str) -> String {
    fs::read_to_string(tutor.app.context.folder.join(name)).unwrap()
}

#[test]
fn the_lesson_on_show_is_written_in_its_language_and_method() {
    let mut tutor = Driver::lesson("four-cities", Language::En);
    tutor.press("Tab l x Down Down Down Enter").shows("Записано").press("Enter").hides("Экспорт");
    let sheet = read(&tutor, "four-cities-bellman-forward.md");
    assert!(sheet.contains("Прямой метод Беллмана") && sheet.contains("стоит 8"), "{sheet}");
}

#[test]
fn the_next_key_after_writing_works_in_the_lesson() {
    let mut tutor = Driver::lesson("four-cities", Language::En);
    tutor.press("x Enter").shows("Written").press("g 7 Enter").shows("step 7 of 14");
}

#[test]
fn a_typed_extension_picks_the_format_and_tab_the_contents() {
    let mut tutor = Driver::lesson("four-cities", Language::En);
    tutor.press("Right Right x Ctrl-u quiz.svg").shows("▸ .svg").press("Tab").shows("up to step 2");
    tutor.press("Enter Esc x Down Ctrl-u bare Tab Tab Tab Enter").shows("Written");
    assert!(read(&tutor, "quiz.svg").contains("step 2 of 14"));
    assert!(read(&tutor, "bare.html").contains("worksheet"));
}

#[test]
fn a_handout_can_leave_out_the_notes_of_the_lecture() {
    let scenario = "matrix = [[0, 1], [2, 0]]\n[[note]]\nat = 'start'\ntext = 'Wake them up'";
    let mut tutor = Driver::open(Driver::read(scenario), Default::default(), Language::En);
    tutor.press("x Ctrl-u mine.md Enter").shows("Written");
    tutor
        .press("Esc x Ctrl-u theirs.md Tab")
        .shows("but the notes")
        .press("Enter")
        .shows("Written");
    assert!(read(&tutor, "mine.md").contains("Wake them up"));
    assert!(!read(&tutor, "theirs.md").contains("Wake them up"));
}

#[test]
fn a_file_is_replaced_only_when_the_user_says_so() {
    let mut tutor = Driver::lesson("four-cities", Language::En);
    fs::write(tutor.app.context.folder.join("mine.md"), "my work").unwrap();
    tutor
        .press("x Ctrl-u mine.md Enter")
        .shows("exists already")
        .press("Enter н Esc")
        .hides("exists already");
    assert_eq!(read(&tutor, "mine.md"), "my work");
    tutor.press("Enter r").shows("Written");
    assert!(read(&tutor, "mine.md").starts_with("# Four cities"));
}

#[test]
fn a_failure_is_told_and_the_name_can_be_mended() {
    let mut tutor = Driver::lesson("four-cities", Language::En);
    tutor
        .press("x Ctrl-u Enter")
        .shows("Type a name")
        .press("nowhere/a.md Enter")
        .shows("was not written");
    tutor.press("Ctrl-u a.md Enter").shows("Written");
}

#[test]
fn a_long_export_leaves_the_keys_working_and_can_be_stopped() {
    let points: String =
        (0..17).map(|city| format!("{} {}\n", city * 7 % 19, city * city % 23)).collect();
    let flags = Settings { method: Some(Method::BellmanBackward), ..Settings::default() };
    let mut tutor = Driver::open(Driver::read(&points), flags, Language::En);
    tutor.app.context.patience = Duration::ZERO;
    tutor.press("x Ctrl-u cells.json Enter").shows("Writing").press("Esc").hides("Writing");
    tutor.press("Esc Right").shows("step 1 of");
    assert!(!tutor.app.context.folder.join("cells.json").exists());
}

#[test]
fn a_typed_name_takes_the_place_of_the_suggested_one() {
    let mut tutor = Driver::lesson("four-cities", Language::En);
    tutor.press("x Down mine Enter").shows("Written");
    assert!(tutor.app.context.folder.join("mine.html").is_file());
}
