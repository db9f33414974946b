//! A lesson: one problem, and the methods opened on it.

mod commands;
mod cursor;
mod draw;
mod editing;
mod opening;
mod player;
mod practising;
mod tab;
mod tabs;
mod update;
mod watch;

use std::time::Instant;

use ratatui::layout::Rect;

use crate::input::{Loaded, Scenario, Source};
use crate::lesson::names::refusal;
use crate::method::Plan;
use crate::tui::keymap::Hint;
use crate::tui::paint::Canvas;
use crate::tui::panes::{Cursor, Pane, SIDE_BY_SIDE_WIDTH};
use crate::tui::screen::{Action, Input, Reply};
use crate::tui::{Context, Screen};
use commands::Command;
use editing::Edits;
pub use opening::{Opening, title};
use player::Player;
use tab::Tab;
use tabs::Tabs;
use watch::Watch;

/// The table and the tree stand side by side unasked from this width on, up to this many cities.
const BOTH_FIT: (u16, usize) = (150, 5);

pub struct LessonScreen {
    opening: Opening,
    tabs: Tabs,
    watch: Option<Watch>,
    /// Whether the file has been broken since it was read.
    is_stale: bool,
    edits: Edits,
    player: Player,
    cursor: Option<Cursor>,
    /// Whether the cursor is there to pick the node to branch.
    is_picking: bool,
    view: Pane,
    is_zoomed: bool,
    as_outline: bool,
    /// `None` until the user has said.
    side_by_side: Option<bool>,
    is_presenting: bool,
    /// Whether each step comes first as a question.
    holds_back: bool,
    is_veiled: bool,
    /// The step of a held-back question that was left for a look at earlier ones.
    left_question: Option<usize>,
    wants_practice: bool,
}

impl LessonScreen {
    pub fn new(opening: Opening, plan: Plan, context: &mut Context) -> Self {
        let watch = match &opening.loaded.source {
            Source::File(path) => Watch::new(path, context),
            _ => None,
        };
        let mut screen = Self {
            opening,
            tabs: Tabs::new(plan),
            watch,
            edits: Edits::default(),
            player: Player::new(),
            cursor: None,
            is_picking: false,
            is_stale: false,
            view: Pane::Main,
            is_zoomed: false,
            as_outline: false,
            side_by_side: None,
            is_presenting: false,
            holds_back: false,
            is_veiled: false,
            left_question: None,
            wants_practice: false,
        };
        screen.resume(context);
        screen
    }

    pub fn at_step(mut self, step: usize) -> Self {
        self.tabs.current_mut().go(step);
        self
    }

    pub fn presenting(self, is_presenting: bool) -> Self {
        Self { is_presenting, ..self }
    }

    pub fn loaded(&self) -> &Loaded {
        &self.opening.loaded
    }

    pub fn plan(&self) -> Plan {
        self.tabs.current().plan
    }

    pub fn is_at_end(&self) -> bool {
        self.tabs.current().is_at_end()
    }

    fn scenario(&self) -> &Scenario {
        &self.loaded().scenario
    }

    /// Starts the runs that are, or may come, in view.
    pub fn resume(&mut self, context: &mut Context) {
        let companion = self.tabs.companion().filter(|_| self.wants_companion(u16::MAX));
        let mut scenario = self.scenario().clone();
        if self.opening.start.is_some()
            || self.opening.options.change_costs()
            || self.edits.change_the_problem()
        {
            // Their places and their numbers are those of the scenario as it was written.
            scenario.notes.clear();
        }
        self.tabs.run(companion, &scenario, context);
    }

    fn wants_companion(&self, width: u16) -> bool {
        self.side_by_side
            .unwrap_or(width >= BOTH_FIT.0 && self.scenario().problem.size() <= BOTH_FIT.1)
    }

    /// The method that stands beside the current one now.
    fn companion(&self, context: &Context) -> Option<Plan> {
        let width = context.area.width;
        let is_alone = self.is_presenting && self.side_by_side.is_none()
            || self.is_zoomed
            || self.view != Pane::Main;
        self.tabs
            .companion()
            .filter(|_| width >= SIDE_BY_SIDE_WIDTH && !is_alone && self.wants_companion(width))
    }

    fn switch(&mut self, plan: Plan, context: &mut Context) {
        self.tabs.switch(plan);
        (self.cursor, self.is_picking, self.is_veiled) = (None, false, false);
        if matches!(self.view, Pane::Chart | Pane::OpenNodes) && !matches!(plan, Plan::Tree(_)) {
            self.view = Pane::Main;
        }
        self.resume(context);
    }

    /// Puts another version of the problem in place, and keeps the user's place in each method.
    fn replace(&mut self, loaded: Loaded, context: &mut Context) {
        let is_same_method = loaded.scenario.settings == self.scenario().settings;
        let opening = Opening { loaded, ..self.opening.clone() };
        let (current, problem) = (self.plan(), &opening.loaded.scenario.problem);
        let plan = match is_same_method && current.check(problem, &context.limits).is_ok() {
            true => Ok(current),
            false => opening.plan(&context.limits),
        };
        match plan {
            Err(refused) => context.warn(refusal(&refused, problem)),
            Ok(plan) => {
                self.tabs.all_mut().for_each(Tab::forget_problem);
                self.opening = opening;
                if plan != current {
                    self.tabs.options = plan.settings();
                }
                self.switch(plan, context);
            }
        }
    }

    fn reload(&mut self, context: &mut Context) {
        let read = self.opening.read_again();
        self.is_stale = matches!(read, Some(Err(_)));
        match read {
            Some(Ok(loaded)) if loaded.scenario == *self.scenario() => context.forget_error(),
            Some(Ok(loaded)) => {
                context.tell(msg!("tui-reloaded"));
                self.replace(loaded, context);
                let lesson = self.tabs.current().lesson();
                if let Some(warning) = lesson.and_then(|lesson| lesson.stray_notes()) {
                    context.tell(msg!("tui-reloaded-but", warning = warning));
                }
            }
            Some(Err(error)) => context.refuse(error),
            None => {}
        }
    }
}

impl Screen for LessonScreen {
    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        self.draw_lesson(canvas, area, context);
    }

    fn input(&mut self, input: Input, context: &mut Context) -> Action {
        let command = match input {
            Input::Key(key) => self.keymap(context).command(key),
            Input::Scroll(lines) => Some(if lines > 0 { Command::Next } else { Command::Previous }),
            Input::Paste(text) => return Opening::paste(&text, self.tabs.chosen(), context),
            Input::Reply(Reply::Step(step)) => Some(Command::Go(step)),
            Input::Reply(Reply::Method(settings)) => {
                let method = settings.method.unwrap_or(self.plan().method());
                self.tabs.options = settings;
                self.switch(Plan::unchecked(method, settings), context);
                None
            }
            Input::Reply(Reply::Edited(optima)) => return self.take_edits(optima, context),
            Input::Reply(Reply::Name(_)) => None,
            Input::Click(target) => {
                self.click(target, context);
                None
            }
        };
        command.map_or(Action::Stay, |command| self.obey(command, context))
    }

    fn hints(&self, context: &Context) -> Vec<Hint> {
        self.keymap(context).hints()
    }

    fn wake(&mut self, context: &mut Context) {
        self.tabs.all_mut().for_each(|tab| tab.collect(context));
        if self.watch.as_mut().is_some_and(Watch::has_changed) && self.edits.allow_reload(context) {
            self.reload(context);
        }
        self.edits.wake(context);
        if self.player.is_due() {
            self.advance(context);
            if self.tabs.current().is_at_end() {
                self.player.stop();
            }
        }
    }

    fn follow_up(&mut self, context: &Context) -> Option<Box<dyn Screen>> {
        self.edits.due_editor().or_else(|| self.due_practice(context))
    }

    fn deadline(&self) -> Option<Instant> {
        let progress = self.tabs.current().job().map(|job| job.next_tick());
        [
            progress,
            self.edits.deadline(),
            self.player.deadline(),
            self.watch.as_ref().and_then(Watch::deadline),
        ]
        .into_iter()
        .flatten()
        .min()
    }

    fn objection(&mut self, _: &mut Context) -> Option<Box<dyn Screen>> {
        self.edits.objection(self.plan())
    }

    fn shut_down(&mut self, context: &mut Context) {
        self.edits.write_draft(context);
    }

    fn into_lesson(mut self: Box<Self>) -> Option<Box<LessonScreen>> {
        self.player.stop();
        self.tabs.all_mut().for_each(Tab::rest);
        Some(self)
    }
}
