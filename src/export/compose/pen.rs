//! What is being written about, in which language, and whether the values show.

use super::STEP_LIMIT;
use crate::export::Request;
use crate::export::document::{Line, Look};
use crate::input::Note;
use crate::language::{Language, Message, printable};
use crate::lesson::notation::grouped;
use crate::lesson::{Lesson, Notation, Scene, names};
use crate::problem::{Cost, Problem};

#[derive(Clone, Copy)]
pub struct Pen<'a> {
    pub(super) lesson: &'a Lesson,
    pub(super) problem: &'a Problem,
    pub(super) write: Notation<'a>,
    pub(super) language: Language,
    pub(super) blank: bool,
    pub(super) without_notes: bool,
    /// The step that is asked for.
    pub(super) step: usize,
}

impl<'a> Pen<'a> {
    pub fn new(lesson: &'a Lesson, request: Request) -> Self {
        let Request { language, blank, step, without_notes, .. } = request;
        let (problem, step) =
            (lesson.problem(), step.unwrap_or(usize::MAX).min(lesson.last_step()));
        Self { lesson, problem, write: Notation(problem), language, blank, without_notes, step }
    }

    pub fn title(self) -> String {
        let own =
            self.lesson.scenario().title.as_ref().map(|title| printable(&title.get(self.language)));
        own.filter(|title| !title.is_empty()).unwrap_or_else(|| self.words(msg!("export-untitled")))
    }

    pub(super) fn method(self) -> Message {
        names::method_name(self.lesson.plan().method())
    }

    pub(super) fn notes_at(self, step: usize) -> impl Iterator<Item = &'a Note> {
        self.lesson.notes_at(step).filter(move |_| !self.blank && !self.without_notes)
    }

    pub(super) fn is_at_end(self) -> bool {
        self.step == self.lesson.last_step()
    }

    /// The last step whose working is written out. The one that sums up is never left out.
    pub(super) fn last_written(self) -> usize {
        if self.is_at_end() && self.step == STEP_LIMIT + 1 {
            self.step
        } else {
            self.step.min(STEP_LIMIT)
        }
    }

    /// What the limit has cut off, if anything.
    pub fn left_out(self) -> Option<Message> {
        let last = self.step - usize::from(self.is_at_end());
        (self.last_written() < self.step).then(|| {
            let [limit, first, last] = [STEP_LIMIT, STEP_LIMIT + 1, last].map(grouped);
            msg!("export-left-out", limit = limit, first = first, last = last)
        })
    }

    /// Where the sheet stops, if it was asked to stop early.
    pub(super) fn stopping_point(self) -> Option<Message> {
        let (step, last) = (grouped(self.step), grouped(self.lesson.last_step()));
        (!self.is_at_end()).then(|| msg!("export-at-step", step = step, last = last))
    }

    pub(super) fn scene(self, step: usize) -> Scene {
        self.lesson.scene(step, self.language)
    }

    pub(super) fn words(self, message: Message) -> String {
        self.language.say(&message)
    }

    pub(super) fn say(self, message: Message) -> Line {
        Line::notation(&self.words(message))
    }

    /// `line`, or on a worksheet room for so many digits.
    pub(super) fn answer(self, line: Line, digits: usize) -> Line {
        if self.blank { Line::blank(digits) } else { line }
    }

    pub(super) fn value(self, cost: Cost, look: Look) -> Line {
        self.answer(Line::new(self.write.cost(cost), look), 2)
    }

    /// Room for a whole tour.
    pub(super) fn tour_blank(self) -> Line {
        Line::blank((2 * self.problem.size() + 2).min(18))
    }
}
