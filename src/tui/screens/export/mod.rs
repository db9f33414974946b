//! Writing the lesson on show to a file.

mod draw;
mod writing;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::methods::turned;

use crate::export::{Format, Request};
use crate::input::{Source, io_cause};
use crate::language::Message;
use crate::lesson::Lesson;

use crate::method::Keyword;
use crate::tui::field::Field;
use crate::tui::keymap::{Hint, Keymap};

use crate::tui::paint::Canvas;
use crate::tui::screen::{Action, Input, Target};
use crate::tui::{Context, Screen};
use writing::Writing;

pub struct Export {
    lesson: Arc<Lesson>,
    step: usize,
    format: Format,
    contents: Contents,
    name: Field,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Contents {
    Whole,
    WithoutNotes,
    UpToStep,
    Blank,
}

enum Stage {
    /// With why the last try failed.
    Choosing(Option<Message>),
    AskingToReplace,
    Writing(Writing),
    Written(PathBuf),
}

#[derive(Clone, Copy)]
enum Command {
    Format(isize),
    Contents,
    Write,
    Replace,
    Choose,
    Close,
}

impl Export {
    pub fn open(
        lesson: &Arc<Lesson>,
        step: usize,
        source: &Source,
        context: &mut Context,
    ) -> Action {
        if lesson.is_preview() {
            context.tell(msg!("export-dialog-not-ready"));
            return Action::Stay;
        }
        let stem = match source {
            Source::File(path) => path.file_stem().unwrap_or_default().to_string_lossy(),
            Source::Builtin(name) => (*name).into(),
            Source::Stdin | Source::Pasted | Source::New => "tsp".into(),
        };
        let (format, method) = (Format::Docx, lesson.plan().method().keyword());
        let name = Field::suggesting(&format!("{stem}-{method}.{}", format.extension()));
        let (lesson, stage) = (Arc::clone(lesson), Stage::Choosing(None));
        Action::open(Self { lesson, step, format, contents: Contents::Whole, name, stage })
    }

    fn keymap(&self) -> Keymap<Command> {
        let (keys, back) = (Keymap::new(), || msg!("help-back"));
        match self.stage {
            Stage::Choosing(_) => keys
                .key(KeyCode::Enter, Command::Write, msg!("export-help-write"))
                .footer(msg!("export-word-write"))
                .keys(
                    [(KeyCode::Up, Command::Format(-1)), (KeyCode::Down, Command::Format(1))],
                    msg!("export-help-format"),
                )
                .footer(msg!("export-word-format"))
                .key(KeyCode::Tab, Command::Contents, msg!("export-help-contents"))
                .footer(msg!("export-word-contents"))
                .key(KeyCode::Esc, Command::Close, back())
                .footer(msg!("word-back")),
            // Not Enter, which may be pressed twice; nor y, whose key is the Russian н, for "no".
            Stage::AskingToReplace => keys
                .key('r', Command::Replace, msg!("export-help-replace"))
                .footer(msg!("export-word-replace"))
                .key(KeyCode::Esc, Command::Choose, back())
                .footer(msg!("word-back")),
            Stage::Writing(_) => {
                keys.key(KeyCode::Esc, Command::Choose, back()).footer(msg!("word-cancel"))
            }
            Stage::Written(_) => keys
                .key(KeyCode::Esc, Command::Close, back())
                .or(KeyCode::Enter, Command::Close)
                .footer(msg!("word-back")),
        }
    }

    fn path(&self, context: &Context) -> PathBuf {
        let path = context.path(self.name.text());
        std::path::absolute(&path).unwrap_or(path)
    }

    /// The file's name follows the format.
    fn pick(&mut self, format: Format) {
        let name = self.name.text().trim();
        let has_extension = matches!(Format::of_path(Path::new(name)), Ok(Some(_)) | Err(_));
        let stem = name.rsplit_once('.').filter(|_| has_extension).map_or(name, |(stem, _)| stem);
        let name = format!("{stem}.{}", format.extension());
        self.format = format;
        self.name.set(&name);
    }

    /// The format follows the file's name.
    fn edit(&mut self, edit: impl FnOnce(&mut Field)) {
        edit(&mut self.name);
        let named = Format::of_path(Path::new(self.name.text().trim()));
        self.format = named.ok().flatten().unwrap_or(self.format);
    }

    fn contents(&self) -> Contents {
        Some(self.contents).filter(|&contents| self.offers(contents)).unwrap_or(Contents::Whole)
    }

    fn offers(&self, contents: Contents) -> bool {
        match contents {
            Contents::Whole => true,
            Contents::WithoutNotes => {
                Format::DOCUMENTS.contains(&self.format) && self.lesson.notes().next().is_some()
            }
            Contents::UpToStep | Contents::Blank => self.format.is_sheet(),
        }
    }

    fn submit(&mut self, context: &Context) -> Stage {
        match Format::of_path(&self.path(context)) {
            _ if self.name.text().trim().is_empty() => {
                return Stage::Choosing(Some(msg!("export-dialog-no-name")));
            }
            Err(foreign) => return Stage::Choosing(Some(foreign)),
            Ok(None) => self.pick(self.format),
            Ok(Some(_)) => {}
        }
        if self.path(context).is_file() { Stage::AskingToReplace } else { self.write(context) }
    }

    fn write(&self, context: &Context) -> Stage {
        let request = Request {
            format: self.format,
            language: context.look.language,
            step: (self.contents() == Contents::UpToStep).then_some(self.step),
            blank: self.contents() == Contents::Blank,
            without_notes: self.contents() == Contents::WithoutNotes,
        };
        Stage::Writing(Writing::start(&self.lesson, request, self.path(context), context))
    }
}

impl Screen for Export {
    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.draw_dialog(canvas, area);
    }

    fn input(&mut self, input: Input, context: &mut Context) -> Action {
        let command = if let Input::Key(key) = input { self.keymap().command(key) } else { None };
        if let Stage::Choosing(error) = &mut self.stage {
            *error = None;
        }
        match (command, input) {
            (Some(Command::Format(by)), _) => self.pick(turned(self.format, by)),
            (Some(Command::Contents), _) => {
                self.contents = match self.contents() {
                    Contents::Whole if self.offers(Contents::WithoutNotes) => {
                        Contents::WithoutNotes
                    }
                    Contents::Whole | Contents::WithoutNotes => Contents::UpToStep,
                    Contents::UpToStep => Contents::Blank,
                    Contents::Blank => Contents::Whole,
                }
            }
            (Some(Command::Write), _) => self.stage = self.submit(context),
            (Some(Command::Replace), _) => self.stage = self.write(context),
            (Some(Command::Choose), _) => self.stage = Stage::Choosing(None),
            (Some(Command::Close), _) => return Action::Close,
            (_, Input::Key(key)) if matches!(self.stage, Stage::Written(_)) => {
                return Action::HandDown(key);
            }
            _ if !self.is_typing() => {}
            (_, Input::Key(key)) => self.edit(|name| name.press(key)),
            (_, Input::Paste(text)) => self.edit(|name| name.insert(&text)),
            (_, Input::Scroll(by)) => self.pick(turned(self.format, by.signum())),
            (_, Input::Click(Target::Item(place))) => self.pick(Format::all()[place]),
            _ => {}
        }
        self.wake(context);
        Action::Stay
    }

    fn wake(&mut self, context: &mut Context) {
        let Stage::Writing(writing) = &mut self.stage else { return };
        self.stage = match writing.finished() {
            None => return,
            Some(Ok(())) => Stage::Written(self.path(context)),
            Some(Err(error)) => {
                Stage::Choosing(Some(msg!("export-dialog-failed", cause = io_cause(&error))))
            }
        };
    }

    fn deadline(&self) -> Option<Instant> {
        if let Stage::Writing(writing) = &self.stage { Some(writing.next_tick()) } else { None }
    }

    fn shut_down(&mut self, _: &mut Context) {
        if let Stage::Writing(writing) = &mut self.stage {
            writing.abandon();
        }
    }

    fn hints(&self, _: &Context) -> Vec<Hint> {
        self.keymap().hints()
    }

    fn is_dialog(&self) -> bool {
        true
    }

    fn is_typing(&self) -> bool {
        matches!(self.stage, Stage::Choosing(_))
    }
}
