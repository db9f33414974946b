//! The export dialog: the formats, what to write, the file, and how it is going.

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use super::{Contents, Export, Stage};
use crate::export::Format;
use crate::language::{Message, printable};
use crate::lesson::notation::grouped;
use crate::method::Keyword;
use crate::tui::Screen;
use crate::tui::keys::Key;
use crate::tui::paint::{Canvas, Ink, Look, Rich};
use crate::tui::screen::Target;

const WIDTH: usize = 58;
/// Where the values begin, after their labels.
const COLUMN: usize = 14;

impl Export {
    pub(super) fn draw_dialog(&self, canvas: &mut Canvas, area: Rect) {
        let look = canvas.look;
        let contents = match self.contents() {
            Contents::Whole => msg!("export-dialog-whole"),
            Contents::WithoutNotes => msg!("export-dialog-without-notes"),
            Contents::UpToStep => msg!("export-dialog-up-to", step = grouped(self.step)),
            Contents::Blank => msg!("export-dialog-blank"),
        };
        let status =
            self.status().map(|(status, ink)| look.wrap(&Rich::new(look.say(status), ink), WIDTH));
        let mut below = vec![
            Rich::default(),
            Rich::new(look.padded(&look.say(msg!("export-dialog-contents")), COLUMN), Ink::Accent)
                .and(format!("‹ {} ›", look.say(contents)), Ink::Plain),
            Rich::new(look.say(msg!("export-dialog-file")), Ink::Accent),
        ];
        below.extend(status.unwrap_or_default());
        // Always room for two lines of status, so that the box stays still. In a low terminal
        // the list gives way.
        below.resize(below.len().max(5), Rich::default());
        let room =
            usize::from(area.height - 2).saturating_sub(below.len()).min(Format::all().len());
        let chosen = Format::all().iter().position(|&format| format == self.format).unwrap_or(0);
        let listed = (chosen + 1).saturating_sub(room)..(chosen + 1).max(room);
        let lines: Vec<Rich> = Format::all()[listed.clone()]
            .iter()
            .map(|&format| self.format_line(look, format))
            .chain(below)
            .collect();

        let inside =
            canvas.dialog(area, &look.say(msg!("export-dialog-title")), WIDTH, lines.len());
        canvas.lines(inside, &lines);
        listed
            .zip(0..)
            .for_each(|(place, y)| canvas.target(inside, 0, y, WIDTH, Target::Item(place)));
        canvas.target(inside, 0, room as isize + 1, WIDTH, Target::Key(Key::from(KeyCode::Tab)));
        let (x, y) = (inside.x + COLUMN as u16, inside.y + room as u16 + 2);
        self.name.draw(canvas, Rect::new(x, y, inside.right() - x, 1));
        canvas.cursor.take_if(|_| !self.is_typing());
    }

    fn format_line(&self, look: Look, format: Format) -> Rich {
        let (pointer, ink) =
            if format == self.format { ('▸', Ink::Selected) } else { (' ', Ink::Plain) };
        let extension = look.padded(&format!("{pointer} .{}", format.extension()), COLUMN);
        let purpose = look.say(msg!("export-dialog-format", format = format.keyword()));
        Rich::new(look.padded(&(extension + &purpose), WIDTH), ink)
    }

    fn status(&self) -> Option<(Message, Ink)> {
        Some(match &self.stage {
            Stage::Choosing(error) => (error.clone()?, Ink::Error),
            Stage::AskingToReplace => (msg!("export-dialog-exists"), Ink::Error),
            Stage::Writing(writing) => (writing.progress(), Ink::Plain),
            Stage::Written(path) => (
                msg!("export-dialog-written", file = printable(&path.to_string_lossy())),
                Ink::Accent,
            ),
        })
    }
}
