//! Practice: the lesson's panes, veiled, with a question in place of the narration.

mod draw;
mod summary;

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use crossterm::event::KeyCode::{Char, Down, Enter, Esc, PageDown, Right, Tab, Up};
use ratatui::layout::Rect;

use crate::exercise::{Practice, Recipe};
use crate::input::{Loaded, Source};
use crate::language::Message;
use crate::lesson::Lesson;
use crate::lesson::names::refusal;
use crate::method::{Monitor, Plan};
use crate::problem::Problem;
use crate::tui::field::Field;
use crate::tui::keymap::{Hint, Keymap};
use crate::tui::keys::Key;
use crate::tui::paint::Canvas;
use crate::tui::panes::Pane;
use crate::tui::screen::{Action, Input, Reply};
use crate::tui::screens::page::Page;
use crate::tui::{Context, Screen};

pub struct PracticeScreen {
    practice: Practice,
    /// Where the lesson below stands.
    lessons_step: usize,
    /// The problem of the lesson below; `None` once a fresh one has taken its place.
    loaded: Option<Loaded>,
    field: Field,
    view: Pane,
    shows_score: bool,
}

#[derive(Clone, Copy)]
enum Command {
    Answer,
    Hint,
    GoOn,
    Theory,
    Help,
    View(isize),
    Stop,
    Resume,
    Fresh,
    StartAt(usize),
    Leave,
}

impl PracticeScreen {
    pub fn new(lesson: Arc<Lesson>, lessons_step: usize, loaded: Option<Loaded>) -> Self {
        let (practice, field) = (Practice::new(lesson, lessons_step), Field::default());
        Self { practice, lessons_step, loaded, field, view: Pane::Main, shows_score: false }
    }

    pub fn resuming(self, practice: Practice) -> Self {
        Self { practice, ..self }
    }

    fn keymap(&self) -> Keymap<Command> {
        use Command::*;
        if self.shows_score {
            return Keymap::new()
                .key('n', Fresh, msg!("practice-help-fresh"))
                .footer(msg!("practice-word-fresh"))
                .key('r', StartAt(1), msg!("practice-help-start-over"))
                .footer(msg!("practice-word-start-over"))
                .when(!self.practice.is_at_the_end(), |keys| {
                    keys.key(Enter, Resume, msg!("practice-help-resume"))
                        .footer(msg!("practice-word-resume"))
                })
                .key(Esc, Leave, msg!("practice-help-leave"))
                .footer(msg!("practice-word-leave", fresh = self.loaded.is_none()))
                .when(self.lessons_step > 1, |keys| {
                    let step = self.lessons_step;
                    keys.key('s', StartAt(step), msg!("practice-help-start-there", step = step))
                        .footer(msg!("practice-word-start-there", step = step))
                });
        }
        let keys = match self.practice.question() {
            Some(_) => Keymap::new()
                .key(Enter, Answer, msg!("practice-help-answer"))
                .footer(msg!("practice-word-answer"))
                .key(Tab, Hint, msg!("practice-help-hint"))
                .footer(msg!("practice-word-hint", last = self.practice.has_every_hint())),
            None => Keymap::new()
                .key(Enter, GoOn, msg!("practice-help-go-on"))
                .or(Right, GoOn)
                .or(PageDown, GoOn)
                .or(' ', GoOn)
                .footer(msg!("practice-word-go-on")),
        };
        keys.key(Esc, Stop, msg!("practice-help-stop"))
            .when(self.is_spare('q'), |keys| keys.or('q', Stop))
            .when(self.is_spare('й'), |keys| keys.or('й', Stop))
            .footer(msg!("practice-word-stop"))
            .keys([(Up, View(-1)), (Down, View(1))], msg!("help-view"))
            .footer(msg!("word-view"))
            .key(Key::ctrl('t'), Theory, msg!("help-theory"))
            .footer(msg!("word-theory"))
            .key('?', Help, msg!("help-help"))
    }

    /// Whether `letter` can be no part of an answer here. Only a city's name might begin with it.
    fn is_spare(&self, letter: char) -> bool {
        let names = self.practice.lesson().problem().names();
        self.field.text().is_empty()
            && (self.practice.question().is_none()
                || names.iter().all(|name| !name.to_lowercase().starts_with(letter)))
    }

    fn obey(&mut self, command: Command, context: &mut Context) -> Action {
        match command {
            // An Enter too many must not count as a typo.
            Command::Answer if self.field.text().trim().is_empty() => {}
            Command::Answer => {
                self.practice.answer(std::mem::take(&mut self.field).text());
                self.save(context);
            }
            Command::Hint => {
                if self.practice.has_every_hint() {
                    self.field = Field::default();
                }
                self.practice.help();
                self.save(context);
            }
            Command::GoOn if self.practice.is_at_the_end() => self.shows_score = true,
            Command::GoOn => self.practice.go_on(),
            Command::Theory => {
                let topic = self.practice.scene(context.look.language).topic;
                return Action::open(Page::theory(context.look, topic));
            }
            Command::Help => return Action::Help,
            Command::View(by) => {
                let panes = Pane::of(self.practice.lesson());
                let place = panes.iter().position(|&pane| pane == self.view).unwrap_or(0);
                self.view = panes[(place as isize + by).rem_euclid(panes.len() as isize) as usize];
            }
            Command::Stop => self.shows_score = true,
            Command::Leave if self.loaded.is_none() => return Action::Close,
            Command::Leave => {
                return Action::Reply(Reply::Step(self.practice.seen_step()));
            }
            Command::Resume => self.shows_score = false,
            Command::StartAt(step) => {
                self.practice = Practice::new(Arc::clone(self.practice.lesson()), step);
                (self.field, self.shows_score) = Default::default();
                self.save(context);
            }
            Command::Fresh => {
                let lesson = self.practice.lesson();
                match Self::fresh(lesson.problem(), lesson.plan(), context) {
                    Ok(fresh) => *self = fresh,
                    Err(cause) => context.warn(cause),
                }
            }
        }
        Action::Stay
    }

    fn is_asking(&self) -> bool {
        !self.shows_score && self.practice.question().is_some()
    }

    /// One who knows what comes next may begin the answer while the last verdict is on show. What
    /// is typed at a step with no question is more likely meant for that step.
    fn type_in(&mut self, key: Key) {
        let is_text = matches!(key.code, Char(_)) && !key.ctrl && !self.shows_score;
        let is_settled = self.practice.feedback().is_some_and(|told| !told.dictates_an_answer());
        if is_text && is_settled && !self.practice.has_asked_all() {
            while !self.is_asking() {
                self.practice.go_on();
            }
        }
        if self.is_asking() {
            self.field.press(key);
        }
    }

    /// A fresh problem cannot be opened again, so its run has no place to keep.
    fn save(&self, context: &mut Context) {
        self.save_score(context);
        if self.loaded.is_some() {
            context.update_progress(|progress| progress.note_place(&self.practice));
        }
    }

    /// Only a whole run of a built-in scenario, as its author set it, is comparable with the last.
    fn save_score(&self, context: &mut Context) {
        let (Some(score), Some(Loaded { source: Source::Builtin(name), scenario, .. })) =
            (self.practice.whole_score(), &self.loaded)
        else {
            return;
        };
        if Plan::new(scenario.settings, &scenario.problem, &context.limits)
            == Ok(self.practice.lesson().plan())
        {
            context.update_progress(|progress| progress.note_score(name, score));
        }
    }

    /// On a random problem of the kind of `problem`, so small that there is nothing to wait for.
    pub fn fresh(problem: &Problem, plan: Plan, context: &Context) -> Result<Self, Message> {
        let scenario = Recipe::like(problem, plan).fresh(RandomState::new().hash_one(()))?;
        let lesson = Lesson::new(&scenario, plan, &context.limits, &Monitor::default())
            .map_err(|refused| refusal(&refused, &scenario.problem))?;
        Ok(Self::new(Arc::new(lesson), 1, None))
    }
}

impl Screen for PracticeScreen {
    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        self.draw_step(canvas, area);
        if self.shows_score {
            summary::draw(
                canvas,
                area,
                &self.practice,
                self.loaded.as_ref().map(|loaded| &loaded.source),
            );
        }
    }

    fn input(&mut self, input: Input, context: &mut Context) -> Action {
        match input {
            Input::Key(key) => match self.keymap().command(key) {
                Some(command) => return self.obey(command, context),
                None => self.type_in(key),
            },
            Input::Paste(text) if self.is_asking() => self.field.insert(&text),
            _ => {}
        }
        Action::Stay
    }

    fn hints(&self, _: &Context) -> Vec<Hint> {
        self.keymap().hints()
    }

    /// Between the questions too: a letter of an answer typed early must not quit.
    fn is_typing(&self) -> bool {
        !self.shows_score
    }
}
