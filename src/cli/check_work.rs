//! `tsp-tutor check --work`

use std::fmt::Display;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::answer_keys::AnswerKeys;
use super::{Console, Exit, Failure};
use crate::exercise::marking::{Marked, MarkedLine, write_csv, write_table};
use crate::export::json::{self, Object};
use crate::input::{decode_text, read_limited};
use crate::method::Keyword;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Text,
    Json,
    Csv,
}

/// A file that cannot be read does not stop the marking of the others.
pub fn run(
    files: &[PathBuf],
    mut keys: AnswerKeys,
    form: Form,
    console: Console,
) -> Result<Exit, Failure> {
    let language = console.language;
    let class: Vec<Marked> = files
        .iter()
        .flat_map(|path| works_in(path))
        .map(|file| mark(&file, &mut keys, console))
        .collect::<Result<_, _>>()?;
    let unread: Vec<&str> =
        class.iter().filter_map(|marked| marked.work.as_ref().err()).map(String::as_str).collect();
    if unread.len() < class.len() {
        let print = |out: &mut dyn std::io::Write| match (form, &class[..]) {
            (Form::Json, _) => write_json(out, &class),
            (Form::Csv, _) => write_csv(out, &class, language),
            (Form::Text, [one]) => one.write_report(out, language),
            (Form::Text, _) => write_table(out, &class, language),
        };
        if matches!(form, Form::Text) { console.print_text(print) } else { console.print(print) }?;
        // The table has just given the causes.
        if form == Form::Text && !unread.is_empty() {
            let unmarked = class.iter().filter(|marked| marked.work.is_err());
            let files: Vec<&str> = unmarked.map(|marked| marked.file.as_str()).collect();
            return Err(msg!("marking-unmarked", files = files.join(", ")).into());
        }
    }
    if !unread.is_empty() {
        return Err(msg!("marking-unread-files", causes = unread.join("\n")).into());
    }
    Ok(if class.iter().all(Marked::is_all_correct) { Exit::Answer } else { Exit::Mistake })
}

/// A folder stands for its files, since the shells of Windows do not expand `*.txt`.
fn works_in(path: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(path).into_iter().flatten().flatten();
    let visible = entries.filter(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
    let mut files: Vec<PathBuf> =
        visible.map(|entry| entry.path()).filter(|path| path.is_file()).collect();
    files.sort();
    if files.is_empty() { vec![path.to_owned()] } else { files }
}

fn mark(path: &Path, keys: &mut AnswerKeys, console: Console) -> Result<Marked, Failure> {
    let file = path.to_string_lossy().into_owned();
    let text = read_limited(path).map(|bytes| decode_text(&bytes));
    let work = match text {
        Ok(text) if text.contains('\0') => {
            Err(console.say(&msg!("marking-not-text", file = &file)))
        }
        Ok(text) => keys.mark(&file, &text)?.map_err(|cause| console.say(&cause)),
        Err(error) => Err(error.say(console.language)),
    };
    Ok(Marked { file, work })
}

fn write_json(out: &mut dyn Write, class: &[Marked]) -> io::Result<()> {
    let file = |marked: &Marked| {
        let lines: Vec<String> =
            marked.marked_lines().iter().map(|one| format!("\n      {}", line(one))).collect();
        let unread = if marked.work.is_err() { r#", "unread": true"# } else { "" };
        format!(
            r#"{{"file": {}{unread}, "lines": [{}]}}"#,
            json::string(&marked.file),
            lines.join(",")
        )
    };
    let mut object = Object::begin(out)?;
    object.lines("files", class.iter().map(file))?;
    object.end()
}

fn line(line: &MarkedLine) -> impl Display {
    let slips = line.slips().into_iter().map(|slip| json::string(&slip.keyword()));
    format!(
        r#"{{"line": {}, "verdict": {}, "expected": {}, "slips": {}}}"#,
        line.number,
        json::string(&line.verdict().keyword()),
        json::or_null(line.expected.filter(|amount| amount.cost.is_finite())),
        json::list(slips),
    )
}
