//! A scenario file for an instructor to go on with.

use crate::input::{Scenario, to_toml};
use crate::language::Language;

/// A missing title and a first note stand as comments where they belong, since in TOML a key
/// added at the end of the file falls into the last table.
pub fn starter(scenario: &Scenario, language: Language) -> String {
    let mut file = to_toml(scenario);
    if scenario.title.is_none() {
        let title = format!("\n# title = \"{}\"\n", language.say(&msg!("export-starter-title")));
        file = file.replacen('\n', &title, 1);
    }
    if scenario.notes.is_empty() {
        let how = language.say(&msg!("export-starter-how"));
        let text = language.say(&msg!("export-starter-note"));
        file += &format!("\n# {how}\n# [[note]]\n# at = \"start\"\n# text = \"{text}\"\n");
    }
    file
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::{ReadOptions, Source, read};

    #[test]
    fn its_samples_work_once_their_marks_are_taken_off() {
        let load = |text: &str| {
            read(text.as_bytes(), Source::Pasted, &ReadOptions::default()).unwrap().scenario
        };
        let bare = load("matrix = [[0, 1], [2, 0]]\nlesson.method = \"little\"");
        for language in Language::ALL {
            let file = starter(&bare, language);
            assert_eq!(load(&file), bare);
            let keys = ["title", "[[note]]", "at =", "text ="];
            let filled =
                load(&keys.iter().fold(file, |file, key| file.replace(&format!("# {key}"), key)));
            assert!(filled.title.is_some());
            assert_eq!(filled.notes.len(), 1);
            assert_eq!(starter(&filled, language), to_toml(&filled));
        }
    }
}
