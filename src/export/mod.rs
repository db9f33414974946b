//! Lesson -> one document model -> a small writer for each format.
//!
//! `compose` decides what a sheet says, `document` holds it and fits it to the page, and
//! `write` spells it in a format.

mod compose;
mod document;
mod format;
pub mod json;
mod starter;
#[cfg(test)]
mod tests;
mod write;

use std::io::{self, Write};

pub use format::Format;
pub use starter::starter;
#[cfg(test)]
pub use write::escape_xml;

use crate::input::Scenario;
use crate::language::{Language, Message};
use crate::lesson::Lesson;
use compose::Pen;
use document::Document;

/// What to make of a lesson.
#[derive(Clone, Copy, Debug, Default)]
pub struct Request {
    pub format: Format,
    pub language: Language,
    /// The lesson as it stands at this step, rather than at its end.
    pub step: Option<usize>,
    /// Leave the values out, for students to fill in.
    pub blank: bool,
    /// Leave the instructor's notes out of a worked solution.
    pub without_notes: bool,
}

/// Makes the export, telling `progress` how many steps are done and of how many, and gives
/// the function that writes it out. So no file is open during the long part, but for JSON,
/// which may not fit in memory.
pub fn prepare<'a>(
    lesson: &'a Lesson,
    request: Request,
    progress: &dyn Fn(usize, usize),
) -> impl FnOnce(&mut dyn Write) -> io::Result<()> + use<'a> {
    let pen = Pen::new(lesson, request);
    let bytes = match request.format {
        Format::Json => None,
        Format::Toml => {
            let settings = lesson.plan().settings();
            let scenario = Scenario { settings, ..lesson.scenario().clone() };
            Some(Ok(starter(&scenario, request.language).into()))
        }
        Format::Svg => Some(Ok(write::svg::write(&pen.picture(), &pen.title()).into())),
        Format::Dot => {
            let (graph, caption) = pen.graph();
            Some(Ok(write::dot::write(&graph, &caption).into()))
        }
        Format::Text if !request.blank => {
            Some(spell(&compose::narration(pen, progress), Format::Text))
        }
        format => Some(spell(&compose::solution(pen, progress), format)),
    };
    move |out| match bytes {
        Some(bytes) => out.write_all(&bytes?),
        None => json::write_run(out, lesson.problem(), lesson.plan(), lesson.run()),
    }
}

/// What a written solution leaves out for its length, as the solution itself says too.
pub fn left_out(lesson: &Lesson, request: Request) -> Option<Message> {
    Pen::new(lesson, request).left_out().filter(|_| Format::DOCUMENTS.contains(&request.format))
}

/// The sheet for the students and the answer key, in one of [`Format::DOCUMENTS`].
pub fn exercise_papers(
    exercises: &[Lesson],
    seed: u64,
    format: Format,
    language: Language,
) -> io::Result<[Vec<u8>; 2]> {
    let request = Request { format, language, ..Request::default() };
    let pens: Vec<Pen> = exercises.iter().map(|lesson| Pen::new(lesson, request)).collect();
    let (sheet, key) = (compose::exercise_sheet(&pens), compose::answer_key(&pens, seed));
    Ok([spell(&sheet, format)?, spell(&key, format)?])
}

fn spell(document: &Document, format: Format) -> io::Result<Vec<u8>> {
    Ok(match format {
        Format::Docx => write::docx::write(document)?,
        Format::Markdown => write::markdown::write(document).into(),
        Format::Html => write::html::write(document).into(),
        Format::Latex => write::latex::write(document).into(),
        _ => write::text::write(document).into(),
    })
}
