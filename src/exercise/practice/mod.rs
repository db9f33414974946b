//! A lesson that stops to ask. Answers, hints and the score live here, with no terminal in sight.

mod bookmark;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use bookmark::{Bookmark, Digest, LessonKey};

use super::quantity::verbatim;
use super::question::{Answer, Backdrop, Question, questions};
use super::{Score, Slip};
use crate::input::excerpt;
use crate::language::{Language, Message};
use crate::lesson::{Lesson, Mark, Role, Scene};

pub struct Practice {
    lesson: Arc<Lesson>,
    step: usize,
    /// Those of this step that are still to be answered, the next one last.
    waiting: Vec<Question>,
    attempt: Attempt,
    feedback: Option<Feedback>,
    tally: Tally,
    /// Whether it began with the lesson's first question.
    is_whole: bool,
}

/// What has happened at the open question.
#[derive(Default)]
struct Attempt {
    hints: usize,
    missed: bool,
    slips: Vec<Vec<Slip>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub score: Score,
    /// Answered after a hint or a wrong try.
    pub helped: u32,
    /// Given up.
    pub shown: u32,
    /// At how many questions each cause was named. Slips that yield the same answer are one cause.
    pub slips: BTreeMap<Vec<Slip>, u32>,
}

/// What the tutor says to the last thing that the student did.
#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    pub tone: Tone,
    pub message: Message,
    /// The question that it closes, if it does.
    pub closes: Option<Message>,
}

impl Feedback {
    /// Whether it gives an answer other than the student's, which they may well type next.
    pub fn dictates_an_answer(&self) -> bool {
        matches!(self.tone, Tone::Shown | Tone::Tied)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Right,
    /// Right, but the lesson goes on with another answer.
    Tied,
    Wrong,
    Typo,
    /// The student has given up, and is told the answer.
    Shown,
    /// No verdict.
    Aside,
}

impl Practice {
    /// Begins with the questions of `step`.
    pub fn new(lesson: Arc<Lesson>, step: usize) -> Self {
        // No method asks anything before its first step after the introduction.
        let is_whole = step <= 1;
        let (attempt, tally) = Default::default();
        let mut practice =
            Self { lesson, step, waiting: Vec::new(), attempt, feedback: None, tally, is_whole };
        practice.arrive();
        practice
    }

    pub fn lesson(&self) -> &Arc<Lesson> {
        &self.lesson
    }

    pub fn step(&self) -> usize {
        self.step
    }

    /// The last step that has been shown whole.
    pub fn seen_step(&self) -> usize {
        self.step.saturating_sub(self.question().is_some().into())
    }

    /// `None` once the step may be shown.
    pub fn question(&self) -> Option<&Question> {
        self.waiting.last()
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    /// Those given so far at the open question.
    pub fn hints(&self) -> &[Message] {
        self.question().map_or(&[], |question| &question.hints[..self.attempt.hints])
    }

    /// Whether more help would be the answer itself.
    pub fn has_every_hint(&self) -> bool {
        self.question().is_some_and(|question| self.attempt.hints == question.hints.len())
    }

    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    pub fn is_at_the_end(&self) -> bool {
        self.step >= self.lesson.last_step() && self.waiting.is_empty()
    }

    fn is_under_way(&self) -> bool {
        self.tally.score.asked > 0 && !self.has_asked_all()
    }

    /// The last steps may ask nothing.
    pub fn has_asked_all(&self) -> bool {
        let mut later = self.step + 1..=self.lesson.last_step();
        self.waiting.is_empty() && later.all(|step| questions(&self.lesson, step).is_empty())
    }

    /// The score, once every question of the lesson has been put.
    pub fn whole_score(&self) -> Option<Score> {
        (self.is_whole && self.has_asked_all() && self.tally.score.asked > 0)
            .then_some(self.tally.score)
    }

    /// Goes to the next step, unless a question is open.
    pub fn go_on(&mut self) {
        if self.waiting.is_empty() && !self.is_at_the_end() {
            self.step += 1;
            self.arrive();
        }
    }

    fn arrive(&mut self) {
        self.waiting = questions(&self.lesson, self.step);
        self.waiting.reverse();
        self.feedback = None;
    }

    pub fn answer(&mut self, text: &str) {
        let Some(question) = self.waiting.last() else { return };
        let answer = match question.answer.parse_like(text, &self.lesson, self.step) {
            Ok(answer) => answer,
            Err(form) => {
                return self
                    .tell(Tone::Typo, msg!("practice-typo", text = excerpt(text), form = form));
            }
        };
        let right = question.answer.spell(&self.lesson);
        if question.accepts(&answer) {
            let is_own = answer == question.answer;
            let unaided = self.attempt.hints == 0 && !self.attempt.missed;
            *if unaided { &mut self.tally.score.right } else { &mut self.tally.helped } += 1;
            return match is_own {
                true => self.close(Tone::Right, msg!("practice-right", answer = right)),
                false => self.close(Tone::Tied, msg!("practice-tie", answer = right)),
            };
        }
        let slips = Slip::yielding(&question.slips, |slipped| *slipped == answer);
        // These are a matter of the rule alone.
        let is_choice = matches!(answer, Answer::State(_) | Answer::Node(_));
        let cause = Slip::likely_cause(&slips)
            .or_else(|| question.answer.objection(&answer, self.lesson.problem()))
            .or_else(|| is_choice.then(|| question.hints[1].clone()))
            .unwrap_or(msg!("practice-try-again"));
        if !slips.is_empty() && !self.attempt.slips.contains(&slips) {
            self.attempt.slips.push(slips.clone());
            *self.tally.slips.entry(slips).or_default() += 1;
        }
        self.attempt.missed = true;
        let said = if is_choice { answer.spell(&self.lesson) } else { verbatim(excerpt(text)) };
        self.tell(Tone::Wrong, msg!("practice-wrong", answer = said, cause = cause));
    }

    /// The next hint; after the last, the answer.
    pub fn help(&mut self) {
        let Some(question) = self.waiting.last() else { return };
        if !self.has_every_hint() {
            self.attempt.hints += 1;
            self.feedback = None;
        } else {
            let answer = question.answer.spell(&self.lesson);
            self.tally.shown += 1;
            self.close(Tone::Shown, msg!("practice-shown", answer = answer));
        }
    }

    fn close(&mut self, tone: Tone, message: Message) {
        self.tally.score.asked += 1;
        self.attempt = Attempt::default();
        let closes = self.waiting.pop().map(|question| question.prompt);
        self.feedback = Some(Feedback { tone, message, closes });
    }

    fn tell(&mut self, tone: Tone, message: Message) {
        self.feedback = Some(Feedback { tone, message, closes: None });
    }

    /// The step's scene, or as much of it as the open question allows.
    pub fn scene(&self, language: Language) -> Scene {
        let (lesson, whole) = (&self.lesson, self.lesson.scene(self.step, language));
        let Some(question) = self.question() else { return whole };
        let mut penalties = whole.matrix.penalties.clone();
        let mut scene = Scene { formula: Vec::new(), ..whole.veiled(lesson, self.step) };
        match question.backdrop {
            Backdrop::Veiled => {}
            Backdrop::Penalties(asked) => {
                penalties.retain(|&zero, _| asked.is_none_or(|asked| zero < asked));
                scene.matrix = scene.matrix.mark(Mark::Chosen(Role::Result), asked);
                scene.matrix.penalties = penalties;
            }
        }
        scene
    }
}
