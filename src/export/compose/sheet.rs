//! The blocks of a document, as they are written.

use super::Pen;
use crate::export::document::{Block, Document, Line, Table};
use crate::language::Message;

pub struct Sheet<'a> {
    pub pen: Pen<'a>,
    pub blocks: Vec<Block>,
    /// How many it has so far.
    pub figures: usize,
    progress: &'a dyn Fn(usize, usize),
}

impl<'a> Sheet<'a> {
    pub fn new(pen: Pen<'a>, progress: &'a dyn Fn(usize, usize)) -> Self {
        Self { pen, blocks: Vec::new(), figures: 0, progress }
    }

    pub fn finish(self, title: String, subtitle: Message) -> Document {
        let subtitle = self.pen.words(subtitle);
        Document { language: self.pen.language, title, subtitle, blocks: self.blocks }
    }

    pub fn section(&mut self, heading: Message) {
        self.blocks.push(Block::Section(self.pen.say(heading)));
    }

    pub fn subsection(&mut self, heading: Line) {
        self.blocks.push(Block::Subsection(heading));
    }

    pub fn paragraph(&mut self, line: Line) {
        self.blocks.extend((!line.is_empty()).then_some(Block::Paragraph(line)));
    }

    /// One paragraph of these sentences.
    pub fn tell(&mut self, sentences: impl IntoIterator<Item = Message>) {
        self.paragraph(Line::join(
            sentences.into_iter().map(|sentence| self.pen.say(sentence)),
            " ",
        ));
    }

    /// A paragraph that gives results away, and so is not on a worksheet.
    pub fn reveal(&mut self, sentences: &[String]) {
        if !self.pen.blank {
            self.paragraph(Line::notation(&sentences.join(" ")));
        }
    }

    pub fn formula(&mut self, line: Line) {
        self.blocks.push(Block::Formula(vec![line]));
    }

    pub fn tables(&mut self, tables: impl IntoIterator<Item = Table>) {
        self.blocks.extend(Block::tables(tables));
    }

    pub fn beside(&mut self, matrices: Vec<Table>, mut working: Vec<Line>) {
        working.retain(|line| !line.is_empty());
        self.blocks.extend(Block::beside(matrices, working));
    }

    /// Closes a step with the instructor's notes on it.
    pub fn done(&mut self, step: usize) {
        let pen = self.pen;
        for note in pen.notes_at(step) {
            let lines = user_lines(&note.text.get(pen.language));
            self.blocks.extend((!lines.is_empty()).then_some(Block::Note(lines)));
        }
        (self.progress)(step.min(pen.last_written()), pen.last_written());
    }
}

pub fn user_lines(text: &str) -> Vec<Line> {
    text.lines().map(|line| Line::plain(line.trim())).filter(|line| !line.is_empty()).collect()
}
