//! A problem on its way into a lesson, with what the user has said about it.

use std::sync::Arc;

use super::LessonScreen;
use crate::input::{self, InputError, Loaded, ReadOptions, Source};
use crate::language::{Language, printable};
use crate::lesson::names::refusal;
use crate::method::{Limits, Plan, Refusal, Settings};
use crate::problem::City;
use crate::tui::Context;
use crate::tui::screen::Action;
use crate::tui::screens::readings::Readings;

#[derive(Clone)]
pub struct Opening {
    pub loaded: Loaded,
    /// These beat the scenario's own settings, after a reload too.
    pub flags: Settings,
    pub start: Option<City>,
    pub options: ReadOptions,
}

/// The scenario's title, else the name of its file.
pub fn title(loaded: &Loaded, language: Language) -> String {
    match (&loaded.scenario.title, &loaded.source) {
        (Some(title), _) => printable(&title.get(language)),
        (None, Source::File(path)) => {
            printable(&path.file_name().unwrap_or_default().to_string_lossy())
        }
        (None, source) => source.name(language),
    }
}

impl Opening {
    pub fn new(loaded: Loaded) -> Self {
        Self { loaded, flags: Settings::default(), start: None, options: ReadOptions::default() }
    }

    /// With the method that `flags` name, if that will take the problem; else with that of a
    /// practice that was left unfinished.
    pub fn paste(text: &str, flags: Settings, context: &mut Context) -> Action {
        match input::read(text.as_bytes(), Source::Pasted, &ReadOptions::default()) {
            Ok(loaded) => {
                let left = context.progress.unfinished(&loaded.scenario.problem).first().copied();
                let flags = left.filter(|_| flags.method.is_none()).map_or(flags, Plan::settings);
                let opening = Self { flags, ..Self::new(loaded) };
                let flags = opening.plan(&context.limits).map_or(Settings::default(), |_| flags);
                Self { flags, ..opening }.open(context)
            }
            Err(error) => Readings::after(&error, text).map(Action::open).unwrap_or_else(|| {
                context.refuse(error);
                Action::Stay
            }),
        }
    }

    pub fn open(self, context: &mut Context) -> Action {
        self.open_as(context, LessonScreen::mentioning_practice)
    }

    pub fn open_as(
        self,
        context: &mut Context,
        set_up: impl FnOnce(LessonScreen, &mut Context) -> LessonScreen,
    ) -> Action {
        match self.plan(&context.limits) {
            Ok(plan) => Action::open(set_up(LessonScreen::new(self, plan, context), context)),
            Err(refused) => {
                context.warn(refusal(&refused, &self.loaded.scenario.problem));
                Action::Stay
            }
        }
    }

    pub fn plan(&self, limits: &Limits) -> Result<Plan, Refusal> {
        let scenario = &self.loaded.scenario;
        Plan::new(self.flags.over(scenario.settings), &scenario.problem, limits)
    }

    /// The file as it is now; `None` if the problem came from none.
    pub(super) fn read_again(&self) -> Option<Result<Loaded, InputError>> {
        let Source::File(path) = &self.loaded.source else { return None };
        Some(input::load_file(path, &self.options).map(|mut loaded| {
            let problem = &mut loaded.scenario.problem;
            if let Some(start) = self.start.filter(|&start| start < problem.size()) {
                *problem = Arc::new((**problem).clone().with_start(start));
            }
            loaded
        }))
    }
}
