//! The course, the textbook examples and the user's own problems, with a preview of each.

use std::cell::OnceCell;

use crossterm::event::KeyCode;
use ratatui::layout::{Margin, Rect};

use super::browser::Browser;
use super::editor::new_problem;
use super::lesson::{LessonScreen, Opening, title};
use super::page::Page;
use super::practice::PracticeScreen;
use crate::exercise::{Digest, Progress};
use crate::input::{Builtin, Group, Loaded, Scenario, Source, builtins};
use crate::language::Message;
use crate::lesson::names::{method_name, refusal};
use crate::lesson::{MatrixView, Role, Route, Topic};
use crate::method::{Limits, Plan};
use crate::tui::keymap::{Hint, Keymap};
use crate::tui::paint::{Canvas, Ink, Look, Rich, window};
use crate::tui::panes::{map, matrix};
use crate::tui::screen::{Action, Input, Target};
use crate::tui::{Context, Screen};

const LEAST_MAP: u16 = 40;

pub struct Home {
    /// Lessons on the user's own problems, as they were left: a pasted one exists nowhere else.
    own: Vec<LessonScreen>,
    /// Read when they are first needed.
    builtin: OnceCell<Vec<(Builtin, Loaded)>>,
    selected: usize,
}

#[derive(Clone, Copy)]
enum Command {
    Move(isize),
    Open,
    Practise,
    Browse,
    New,
    Edit,
    Fresh,
    Theory,
}

struct Entry<'a> {
    loaded: &'a Loaded,
    builtin: Option<Builtin>,
}

impl Entry<'_> {
    /// The best score in practice, a tick for having read to the end, and dots for a run left unfinished.
    fn mark(&self, progress: &Progress) -> String {
        let Some(achieved) = self.builtin.map(|builtin| progress.of(builtin.name)) else {
            return String::new();
        };
        let dots = if self.has_practice_waiting(progress) { " …" } else { "" };
        match achieved.best {
            Some(score) => format!("{dots} {}% ✓", score.percent()),
            None if achieved.read => format!("{dots} ✓"),
            None => dots.to_owned(),
        }
    }

    fn has_practice_waiting(&self, progress: &Progress) -> bool {
        let problem = &self.loaded.scenario.problem;
        self.plan().is_some_and(|plan| progress.unfinished(problem).contains(&plan))
    }

    fn plan(&self) -> Option<Plan> {
        let scenario = &self.loaded.scenario;
        Plan::new(scenario.settings, &scenario.problem, &Limits::default()).ok()
    }

    fn group(&self) -> Message {
        match self.builtin.map(|builtin| builtin.group) {
            None => msg!("home-own"),
            Some(Group::Course) => msg!("home-course"),
            Some(Group::Textbook) => msg!("home-textbook"),
        }
    }
}

fn keymap() -> Keymap<Command> {
    use Command::*;
    Keymap::new()
        .keys([(KeyCode::Up, Move(-1)), (KeyCode::Down, Move(1))], msg!("help-pick-problem"))
        .footer(msg!("word-choose"))
        .keys(
            [(KeyCode::Home, Move(isize::MIN)), (KeyCode::End, Move(isize::MAX))],
            msg!("help-ends"),
        )
        .key(KeyCode::Enter, Open, msg!("help-open-lesson"))
        .or(KeyCode::Right, Open)
        .or(KeyCode::PageDown, Open)
        .footer(msg!("word-open"))
        .key('p', Practise, msg!("home-help-practise"))
        .key('o', Browse, msg!("browser-help-browse"))
        .footer(msg!("browser-word-browse"))
        .key('n', New, msg!("editor-help-new"))
        .footer(msg!("editor-word-new"))
        .key('f', Fresh, msg!("home-help-fresh"))
        .footer(msg!("home-word-fresh"))
        .key('e', Edit, msg!("editor-help-open"))
        .footer(msg!("editor-word-open"))
        .key('t', Theory, msg!("help-theory-start"))
        .footer(msg!("word-theory"))
}

impl Home {
    /// At the lesson whose practice was left last, or else at the first that has not been read.
    pub fn new(progress: &Progress) -> Self {
        let home = Self { own: Vec::new(), builtin: OnceCell::new(), selected: 0 };
        let left = progress.last_unfinished().and_then(|(digest, plan)| {
            home.entries().iter().position(|entry| {
                entry.plan() == Some(plan) && Digest::of(&entry.loaded.scenario.problem) == *digest
            })
        });
        let is_new = |builtin: &Builtin| progress.of(builtin.name) == Default::default();
        let selected = left.or_else(|| builtins().iter().position(is_new)).unwrap_or(0);
        Self { selected, ..home }
    }

    fn entries(&self) -> Vec<Entry<'_>> {
        let builtin =
            self.builtin.get_or_init(|| builtins().iter().map(|one| (*one, one.load())).collect());
        let own = self.own.iter().map(|lesson| Entry { loaded: lesson.loaded(), builtin: None });
        own.chain(builtin.iter().map(|(builtin, loaded)| Entry { loaded, builtin: Some(*builtin) }))
            .collect()
    }

    /// The selected lesson as it was left, if it is on a problem of the user's own.
    fn take_own(&mut self, context: &mut Context) -> Option<LessonScreen> {
        let mut lesson =
            (self.selected < self.own.len()).then(|| self.own.remove(self.selected))?;
        lesson.resume(context);
        lesson.wake(context);
        Some(lesson)
    }

    fn opening(&self) -> Opening {
        Opening::new(self.entries()[self.selected].loaded.clone())
    }

    fn open(&mut self, context: &mut Context) -> Action {
        self.take_own(context).map_or_else(|| self.opening().open(context), Action::open)
    }

    fn practise(&mut self, context: &mut Context) -> Action {
        match self.take_own(context) {
            Some(lesson) => Action::open(lesson.practising(true)),
            None => self.opening().open_as(context, |lesson, _| lesson.practising(true)),
        }
    }

    fn edit(&mut self, context: &mut Context) -> Action {
        let Some(mut lesson) = self.take_own(context) else {
            return Action::open(LessonScreen::editing(self.opening(), None, context));
        };
        lesson.edit(context);
        Action::open(lesson)
    }

    fn fresh_practice(&self, context: &Context) -> Result<PracticeScreen, Message> {
        let entries = self.entries();
        let Scenario { problem, settings, .. } = &entries[self.selected].loaded.scenario;
        let plan = match self.own.get(self.selected) {
            Some(lesson) => lesson.plan(),
            None => Plan::new(*settings, problem, &context.limits)
                .map_err(|refused| refusal(&refused, problem))?,
        };
        PracticeScreen::fresh(problem, plan, context)
    }

    pub fn keep(&mut self, lesson: LessonScreen) {
        let builtin = self.entries().iter().position(|entry| {
            entry.builtin.is_some()
                && entry.loaded.source == lesson.loaded().source
                && entry.loaded.scenario == lesson.loaded().scenario
        });
        let next =
            |place: usize| (place + usize::from(lesson.is_at_end())).min(self.entries().len() - 1);
        self.selected = builtin.map_or(0, next);
        if builtin.is_none() {
            self.own.insert(0, lesson);
        }
    }

    fn draw_list(&self, canvas: &mut Canvas, area: Rect, entries: &[Entry], progress: &Progress) {
        let (look, inside) = (canvas.look, canvas.pane(area, ""));
        let mut lines: Vec<(Rich, Option<usize>)> = Vec::new();
        for (place, entry) in entries.iter().enumerate() {
            if place == 0 || entries[place - 1].group() != entry.group() {
                lines.extend((place > 0).then(Default::default));
                lines.push((Rich::new(format!(" {}", look.say(entry.group())), Ink::Accent), None));
            }
            let mark = entry.mark(progress);
            let room = usize::from(inside.width).saturating_sub(look.width(&mark) + 4);
            let name = look.padded(&look.cut(&title(entry.loaded, look.language), room), room);
            let line = match place == self.selected {
                true => Rich::new(format!(" ▸ {name}{mark} "), Ink::Selected),
                false => Rich::from(format!("   {name}")).and(mark, Role::Winner),
            };
            lines.push((line, Some(place)));
        }
        let at = lines.iter().position(|line| line.1 == Some(self.selected)).unwrap_or(0);
        let shown = window(lines.len(), inside.height.into(), at);
        let has_marks = entries.iter().any(|entry| !entry.mark(progress).is_empty());
        let key = if has_marks { look.say(msg!("home-marks")) + " " } else { String::new() };
        let more = if shown.end < lines.len() { "↓" } else { "" };
        if has_marks || !more.is_empty() {
            canvas.caption(area, Rich::new(key, Ink::Faint).and(more, Ink::Accent));
        }
        for ((line, place), y) in lines[shown].iter().zip(0..) {
            canvas.rich(inside, 0, y, line);
            place.iter().for_each(|&place| {
                canvas.target(inside, 0, y, inside.width.into(), Target::Item(place))
            });
        }
    }
}

fn about(look: Look, entry: &Entry, width: usize) -> Vec<Rich> {
    let scenario = &entry.loaded.scenario;
    let mut facts = look.say(msg!("home-cities", cities = scenario.problem.size()));
    if let Some(method) = scenario.settings.method {
        facts = format!("{facts} · {}", look.say(method_name(method)));
    }
    let paragraphs = [
        Some(Rich::new(facts, Role::Road)),
        scenario.description.as_ref().map(|text| text.get(look.language).into()),
        scenario.credit.as_ref().map(|text| Rich::new(text.get(look.language), Ink::Faint)),
    ];
    paragraphs.iter().flatten().flat_map(|paragraph| look.wrap(paragraph, width)).collect()
}

fn draw_preview(canvas: &mut Canvas, area: Rect, entry: &Entry) {
    let (look, problem) = (canvas.look, &entry.loaded.scenario.problem);
    let lines = about(look, entry, usize::from(area.width - 4));
    let below = (problem.size() as u16 + 3).max(area.height.saturating_sub(12));
    let upper = Rect {
        height: area.height.saturating_sub(below).max(lines.len() as u16 + 2).min(area.height),
        ..area
    };
    let inside = canvas.pane(upper, &title(entry.loaded, look.language));
    canvas.lines(inside.inner(Margin::new(1, 0)), &lines);
    if let Some(builtin) = entry.builtin {
        canvas.caption(upper, Rich::new(format!("tsp-tutor {}", builtin.name), Ink::Faint));
    }
    let mut lower = Rect { y: upper.bottom(), height: area.height - upper.height, ..area };
    if lower.width >= 2 * LEAST_MAP {
        lower.width /= 2;
        map::draw(
            canvas,
            Rect { x: lower.right(), width: area.width - lower.width, ..lower },
            problem,
            &Route::default(),
            None,
        );
    }
    if lower.height > 3 {
        matrix::draw(canvas, lower, problem, &MatrixView::of_costs(problem));
    }
}

impl Screen for Home {
    fn draw(&self, canvas: &mut Canvas, area: Rect, context: &Context) {
        let look = canvas.look;
        let language = Rich::new("l ", Ink::Accent)
            .and(look.language.next().say(&msg!("home-language")) + " ", Ink::Plain);
        let room = usize::from(area.width).saturating_sub(look.rich_width(&language) + 15);
        let heading = Rich::new("tsp-tutor", Ink::Strong)
            .and(format!(" · {}", look.cut(&look.say(msg!("home-tagline")), room)), Ink::Plain);
        canvas.rich(area, 1, 0, &heading);
        canvas.rich_right(area, 0, &language);
        let width = look.rich_width(&language);
        canvas.target(
            area,
            area.width as isize - width as isize,
            0,
            width,
            Target::Key('l'.into()),
        );

        let (entries, panes) = (self.entries(), area.inner(Margin::new(0, 1)));
        let (tip, ink) = match entries[self.selected].has_practice_waiting(&context.progress) {
            true => (msg!("home-practice-waiting"), Ink::Accent),
            false => (msg!("home-bring"), Ink::Faint),
        };
        let tip = look.cut(&look.say(tip), usize::from(area.width) - 2);
        canvas.put(area, 1, area.height as isize - 1, &tip, ink);
        let list = Rect { width: (area.width * 9 / 20).min(48), ..panes };
        self.draw_list(canvas, list, &entries, &context.progress);
        draw_preview(
            canvas,
            Rect { x: list.right(), width: area.width - list.width, ..panes },
            &entries[self.selected],
        );
    }

    fn input(&mut self, input: Input, context: &mut Context) -> Action {
        let command = match input {
            Input::Key(key) => keymap().command(key),
            Input::Scroll(lines) => Some(Command::Move(lines)),
            Input::Click(Target::Item(place)) => {
                (std::mem::replace(&mut self.selected, place) == place).then_some(Command::Open)
            }
            Input::Paste(text) => return Opening::paste(&text, Default::default(), context),
            _ => None,
        };
        match command {
            Some(Command::Move(by)) => {
                self.selected =
                    self.selected.saturating_add_signed(by).min(self.entries().len() - 1)
            }
            Some(Command::Open) => return self.open(context),
            Some(Command::Practise) => return self.practise(context),
            Some(Command::Browse) => return Browser::open(context),
            Some(Command::New) => {
                let opening = Opening::new(new_problem(Source::New));
                return Action::open(LessonScreen::editing(opening, None, context));
            }
            Some(Command::Edit) => return self.edit(context),
            Some(Command::Fresh) => match self.fresh_practice(context) {
                Ok(practice) => return Action::open(practice),
                Err(cause) => context.warn(cause),
            },
            Some(Command::Theory) => {
                return Action::open(Page::theory(context.look, Topic::Problem));
            }
            None => {}
        }
        Action::Stay
    }

    fn hints(&self, _: &Context) -> Vec<Hint> {
        keymap().hints()
    }

    fn objection(&mut self, context: &mut Context) -> Option<Box<dyn Screen>> {
        self.own.iter_mut().find_map(|lesson| lesson.objection(context))
    }

    fn shut_down(&mut self, context: &mut Context) {
        self.own.iter_mut().for_each(|lesson| lesson.shut_down(context));
    }
}
