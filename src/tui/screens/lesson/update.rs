//! What each command of a lesson does.

use std::sync::Arc;

use super::commands::Command;
use super::{LessonScreen, cursor};
use crate::input::Source;
use crate::lesson::{Lesson, Step, Topic};
use crate::method::search::{Event, State};
use crate::tui::Context;
use crate::tui::paint::{Ink, Rich};
use crate::tui::panes::{Board, Cursor, Pane, SIDE_BY_SIDE_WIDTH, narration};
use crate::tui::screen::{Action, Target};
use crate::tui::screens::compare::Compare;
use crate::tui::screens::export::Export;
use crate::tui::screens::go_to::GoTo;
use crate::tui::screens::methods::Methods;
use crate::tui::screens::page::Page;

impl LessonScreen {
    pub(super) fn obey(&mut self, command: Command, context: &mut Context) -> Action {
        let (plan, step) = (self.plan(), self.tabs.current().step());
        let (lesson, problem) =
            (self.tabs.current().lesson().cloned(), Arc::clone(&self.scenario().problem));
        let was_playing = self.player.deadline().is_some();
        if !matches!(command, Command::Speed(_) | Command::View | Command::Zoom | Command::Outline)
        {
            self.player.stop();
        }
        if matches!(command, Command::Inspect | Command::Branch) {
            self.step_back_from_question(command == Command::Branch);
        }
        match (command, &lesson) {
            (Command::Next, _) if self.tabs.current().is_at_end() => {
                context.tell(msg!("tui-last-step", presenting = self.is_presenting))
            }
            (Command::Next, _) => self.advance(context),
            (Command::Previous, _) => self.go(step.saturating_sub(1), context),
            (Command::NextChapter, Some(lesson)) => {
                self.go_to_question(lesson.next_chapter(step), context)
            }
            (Command::PreviousChapter, Some(lesson)) => {
                self.go(lesson.previous_chapter(step), context)
            }
            (Command::Go(step), _) => self.go_to_question(step, context),
            (Command::AskWhere, Some(lesson)) => {
                // The address of a held-back step can name its answer.
                let is_authoring = matches!(self.opening.loaded.source, Source::File(_))
                    && !self.is_presenting
                    && !self.holds_back;
                return Action::open(GoTo::new(Arc::clone(lesson), is_authoring.then_some(step)));
            }
            (Command::Play, Some(lesson)) if !was_playing => {
                self.go(if lesson.step(step) == Step::End { 0 } else { step + 1 }, context);
                self.player.play();
            }
            (Command::Speed(by), _) => {
                self.player.speed_up(by);
                context.tell(msg!(
                    "tui-speed",
                    seconds = self.player.pause_between_steps().as_secs_f32().to_string()
                ));
            }
            (Command::OtherMethod(by), _) => {
                self.switch(self.tabs.neighbour(by, self.scenario(), context), context)
            }
            (Command::ChooseMethod, _) => {
                return Action::open(Methods::new(
                    &problem,
                    plan.method(),
                    self.tabs.options,
                    context.limits,
                ));
            }
            (Command::Compare, _) => {
                return Action::open(Compare::new(&problem, plan, self.tabs.options, context));
            }
            (Command::Export, Some(lesson)) => {
                return Export::open(lesson, step, &self.loaded().source, context);
            }
            (Command::Edit, _) => self.edit(context),
            (Command::Practise, _) => self.wants_practice = true,
            (Command::Theory, _) => {
                let topic = self.board(context).map_or(Topic::Problem, |board| board.scene.topic);
                return Action::open(Page::theory(context.look, topic));
            }
            (Command::WholeText, Some(_)) => return self.whole_text(),
            (Command::Inspect, _) => {
                self.inspect(self.board(context).and_then(|board| cursor::first(&board)), context)
            }
            (Command::Move(arrow), _) => {
                self.cursor = self
                    .board(context)
                    .and_then(|board| cursor::moved(&board, arrow))
                    .or(self.cursor)
            }
            (Command::GoToCursor, _) => self.go(
                self.board(context).and_then(|board| cursor::step_of(&board)).unwrap_or(step),
                context,
            ),
            (Command::Fold, _) => self.fold(),
            (Command::Branch, _) => self.branch(context),
            (Command::UndoEdit, _) => return self.undo_edit(context),
            (Command::Unsteer, _) => {
                self.tabs.current_mut().steer(None);
                self.switch(plan, context);
            }
            (Command::View, Some(lesson)) => {
                let mut later =
                    Pane::of(lesson).iter().skip_while(|&&pane| pane != self.view).skip(1);
                self.view = later.next().copied().unwrap_or_default();
            }
            (Command::Zoom, _) => self.is_zoomed ^= true,
            (Command::Outline, _) => (self.as_outline, self.view) = (!self.as_outline, Pane::Main),
            (Command::SideBySide, _) if context.area.width < SIDE_BY_SIDE_WIDTH => {
                context.tell(msg!("tui-too-narrow", width = usize::from(SIDE_BY_SIDE_WIDTH)));
            }
            (Command::SideBySide, _) => {
                self.side_by_side = Some(self.companion(context).is_none());
                (self.view, self.is_zoomed) = (Pane::Main, false);
                self.resume(context);
            }
            (Command::Focus, _) => self.switch(self.tabs.companion().unwrap_or(plan), context),
            (Command::Present, _) => self.is_presenting ^= true,
            (Command::HoldBack, _) => {
                (self.holds_back, self.is_veiled) = (!self.holds_back, false);
                context.tell(msg!("tui-hold-back", on = self.holds_back));
            }
            (Command::Back, _) => match self.left_question.take().filter(|_| self.cursor.is_some())
            {
                Some(step) if step == self.tabs.current().step() + 1 => {
                    self.go_to_question(step, context)
                }
                _ => return self.back(),
            },
            _ => {}
        }
        Action::Stay
    }

    pub(super) fn click(&mut self, target: Target, context: &mut Context) {
        self.player.stop();
        let cursor = match target {
            Target::Step(step) => return self.go(step, context),
            Target::Pane(_) if self.is_zoomed => {
                return (self.is_zoomed, self.view) = (false, Pane::Main);
            }
            Target::Pane(pane) => return (self.is_zoomed, self.view) = (true, pane),
            Target::Cell(cell) => Cursor::Cell(cell),
            Target::Node(id) => Cursor::Node(id),
            Target::Key(_) | Target::Item(_) => return,
        };
        self.step_back_from_question(false);
        let made = self
            .tabs
            .current()
            .lesson()
            .and_then(|lesson| Some(lesson.tree()?.made_by(self.tabs.current().step())));
        match cursor {
            Cursor::Node(id) if Some(id) >= made => {}
            _ if self.cursor == Some(cursor) => self.fold(),
            _ => self.cursor = Some(cursor),
        }
    }

    pub(super) fn go(&mut self, step: usize, context: &mut Context) {
        (self.cursor, self.is_picking, self.is_veiled) = (None, false, false);
        self.left_question = None;
        self.tabs.current_mut().go(step);
        if let (true, Source::Builtin(name)) =
            (self.tabs.current().is_at_end(), &self.loaded().source)
        {
            context.update_progress(|progress| progress.note_read(name));
        }
    }

    /// One step on, or the answer that has been held back.
    pub(super) fn advance(&mut self, context: &mut Context) {
        if std::mem::take(&mut self.is_veiled) {
            return;
        }
        self.go_to_question(self.tabs.current().step() + 1, context);
    }

    /// Holds the step's answer back, if answers are being held.
    fn go_to_question(&mut self, step: usize, context: &mut Context) {
        self.go(step, context);
        let asks = |lesson: &Arc<Lesson>| (1..lesson.last_step()).contains(&step);
        self.is_veiled = self.holds_back && self.tabs.current().lesson().is_some_and(asks);
    }

    /// Looking back must not give away what is held back; and a pick takes the place of the
    /// choice that is on show.
    fn step_back_from_question(&mut self, is_pick: bool) {
        let tab = self.tabs.current_mut();
        let back = match tab.lesson().map(|lesson| lesson.step(tab.step())) {
            Some(Step::Search(Event::Take(_))) if is_pick && self.cursor.is_none() => 1,
            _ => usize::from(self.is_veiled),
        };
        if std::mem::take(&mut self.is_veiled) {
            self.left_question = Some(tab.step());
        }
        tab.go(tab.step() - back);
    }

    fn inspect(&mut self, cursor: Option<Cursor>, context: &mut Context) {
        (self.cursor, self.is_picking) = (cursor, false);
        match cursor {
            None => context.tell(msg!("tui-nothing-to-inspect")),
            Some(_) if self.view != Pane::OpenNodes => self.view = Pane::Main,
            Some(_) => {}
        }
    }

    fn fold(&mut self) {
        if let Some(Cursor::Node(id)) = self.cursor {
            let is_folded = self.tabs.current_mut().folds.entry(id).or_default();
            *is_folded ^= true;
        }
    }

    /// The first press points at an open node, and the next one branches it.
    fn branch(&mut self, context: &mut Context) {
        let tab = self.tabs.current();
        let (plan, step) = (tab.plan, tab.step());
        let Some(tree) = tab.lesson().and_then(|lesson| lesson.tree()) else { return };
        match (self.cursor, tree.open_at(step, 1).first()) {
            (_, None) => context.tell(msg!("steer-none-open")),
            (Some(Cursor::Node(id)), _) if tree.nodes()[id].state_at(step) == Some(State::Open) => {
                self.tabs.current_mut().steer(Some(id));
                self.switch(plan, context);
            }
            (Some(_), _) => context.tell(msg!("steer-not-open")),
            (None, Some(&first)) => {
                self.inspect(Some(Cursor::Node(first)), context);
                self.is_picking = true;
                context.tell(msg!("steer-how"));
            }
        }
    }

    fn back(&mut self) -> Action {
        match self.tabs.current().job() {
            _ if self.cursor.is_some() => (self.cursor, self.is_picking) = (None, false),
            Some(job) if !job.monitor().is_cancelled() => job.monitor().cancel(),
            _ if self.is_zoomed || self.view != Pane::Main => {
                (self.is_zoomed, self.view) = (false, Pane::Main)
            }
            // A stray Esc, which clickers send too, must not end a lecture.
            _ if self.is_presenting => {}
            _ => return Action::Leave,
        }
        Action::Stay
    }

    fn whole_text(&self) -> Action {
        let Some(lesson) = self.tabs.current().lesson().cloned() else { return Action::Stay };
        let (step, cursor, loaded) =
            (self.tabs.current().step(), self.cursor, self.loaded().clone());
        let is_presenting = self.is_presenting;
        Action::open(Page::new(msg!("page-step", step = step), 'w', move |look, width| {
            let board = Board::new(&lesson, step, cursor, look.language);
            let title = look.wrap(&Rich::new(&board.scene.title, Ink::Strong), width);
            let text = narration::lines(
                look,
                &board.scene,
                &super::draw::asides(&board, &loaded, is_presenting, look.language),
                width,
            );
            vec![[title, vec![Rich::default()], text].concat()]
        }))
    }
}
