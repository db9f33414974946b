//! The way from a lesson into practice.

use std::sync::Arc;

use super::LessonScreen;
use crate::input::Source;
use crate::lesson::names::plan_name;
use crate::tui::screens::practice::PracticeScreen;
use crate::tui::{Context, Screen};

impl LessonScreen {
    /// Practice opens as soon as the run is finished.
    pub fn practising(self, wants_practice: bool) -> Self {
        Self { wants_practice, ..self }
    }

    /// Says so if a run on this problem was left unfinished.
    pub fn mentioning_practice(self, context: &mut Context) -> Self {
        let (left, current) = (context.progress.unfinished(&self.scenario().problem), self.plan());
        if left.contains(&current) {
            context.tell(msg!("practice-waiting"));
        }
        // Built-in lessons share their problems, each for a method of its own.
        else if let Some(&other) =
            left.first().filter(|_| !matches!(self.loaded().source, Source::Builtin(_)))
        {
            context.tell(msg!(
                "practice-waiting-elsewhere",
                method = plan_name(other, context.look.language)
            ));
        }
        self
    }

    /// From the first step that has not been seen or, after the last, from the start. A practice
    /// that was left goes on instead.
    pub(super) fn due_practice(&mut self, context: &Context) -> Option<Box<dyn Screen>> {
        let tab = self.tabs.current();
        if tab.job().is_some() || !std::mem::take(&mut self.wants_practice) {
            return None;
        }
        let lesson = tab.lesson()?;
        let next = tab.step() + usize::from(!self.is_veiled);
        let step = if next < lesson.last_step() { next } else { 1 };
        let anew = PracticeScreen::new(Arc::clone(lesson), step, Some(self.loaded().clone()));
        Some(Box::new(match context.progress.resume(lesson) {
            Some(left) => anew.resuming(left),
            None => anew,
        }))
    }
}
