//! Choosing the method and its options.

use std::sync::Arc;

use crossterm::event::KeyCode;
use ratatui::layout::Rect;

use crate::language::Message;
use crate::lesson::names::{bound_name, method_name, order_name, refusal, upper_name};
use crate::method::{Keyword, Limits, Method, Plan, Setting, Settings};
use crate::problem::Problem;
use crate::tui::keymap::{Hint, Keymap};
use crate::tui::keys::Key;
use crate::tui::paint::{Canvas, Ink, Rich};
use crate::tui::screen::{Action, Input, Reply, Target};
use crate::tui::{Context, Screen};

const WIDTH: usize = 70;
const OPTION_KEYS: [char; 4] = ['1', '2', '3', '4'];

pub struct Methods {
    problem: Arc<Problem>,
    limits: Limits,
    method: Method,
    /// Of every method, so that none is lost on the way through the list.
    options: Settings,
}

#[derive(Clone, Copy)]
enum Command {
    Move(isize),
    Change(Setting),
    Choose,
    Cancel,
}

fn keymap() -> Keymap<Command> {
    Keymap::new()
        .keys(
            [(KeyCode::Up, Command::Move(-1)), (KeyCode::Down, Command::Move(1))],
            msg!("help-pick-method"),
        )
        .footer(msg!("word-method"))
        .keys(OPTION_KEYS.into_iter().zip(Setting::ALL.map(Command::Change)), msg!("help-option"))
        .footer(msg!("word-option"))
        .key(KeyCode::Enter, Command::Choose, msg!("help-choose"))
        .footer(msg!("word-open"))
        .key(KeyCode::Esc, Command::Cancel, msg!("help-back"))
        .or('m', Command::Cancel)
        .footer(msg!("word-back"))
}

/// The choice `by` places on, round the list.
pub fn turned<K: Keyword + PartialEq>(choice: K, by: isize) -> K {
    let place = K::all().iter().position(|other| *other == choice).unwrap_or(0);
    K::all()[(place as isize + by).rem_euclid(K::all().len() as isize) as usize]
}

impl Methods {
    pub fn new(problem: &Arc<Problem>, method: Method, options: Settings, limits: Limits) -> Self {
        Self { problem: Arc::clone(problem), limits, method, options }
    }

    fn refusal(&self) -> Option<Message> {
        let refused = Plan::unchecked(self.method, self.options).check(&self.problem, &self.limits);
        refused.err().map(|refused| refusal(&refused, &self.problem))
    }

    fn option(&self, setting: Setting) -> [Message; 2] {
        let options = self.options;
        match setting {
            Setting::Bound => {
                [msg!("methods-bound"), bound_name(options.bound.unwrap_or_default())]
            }
            Setting::Upper => {
                [msg!("methods-upper"), upper_name(options.upper.unwrap_or_default())]
            }
            Setting::Order => {
                [msg!("methods-order"), order_name(options.order.unwrap_or_default())]
            }
            Setting::KeepTies => [
                msg!("methods-ties"),
                msg!("methods-ties-kept", kept = options.keep_ties == Some(true)),
            ],
        }
    }

    fn change(&mut self, setting: Setting) {
        let options = &mut self.options;
        match setting {
            _ if !setting.applies_to(self.method) => {}
            Setting::Bound => options.bound = Some(turned(options.bound.unwrap_or_default(), 1)),
            Setting::Upper => options.upper = Some(turned(options.upper.unwrap_or_default(), 1)),
            Setting::Order => options.order = Some(turned(options.order.unwrap_or_default(), 1)),
            Setting::KeepTies => options.keep_ties = Some(options.keep_ties != Some(true)),
        }
    }
}

impl Screen for Methods {
    fn draw(&self, canvas: &mut Canvas, area: Rect, _: &Context) {
        let (look, count) = (canvas.look, Method::all().len());
        let width = WIDTH.min(usize::from(area.width) - 4);
        let objection = self
            .refusal()
            .map(|objection| look.wrap(&Rich::new(look.say(objection), Ink::Error), width));
        let inside = canvas.dialog(area, &look.say(msg!("methods-title")), width, count + 4);
        let names: Vec<String> =
            Method::all().iter().map(|&method| look.say(method_name(method))).collect();
        let column = names.iter().map(|name| look.width(name)).max().unwrap_or(0) + 3;
        for (place, name) in names.iter().enumerate() {
            let (pointer, ink) = if Method::all()[place] == self.method {
                ("▸", Ink::Selected)
            } else {
                (" ", Ink::Plain)
            };
            canvas.put(
                inside,
                0,
                place as isize,
                &look.padded(&format!("{pointer} {name}"), column),
                ink,
            );
            canvas.target(inside, 0, place as isize, column, Target::Item(place));
        }
        let x = column as isize + 3;
        for ((setting, key), y) in Setting::ALL.into_iter().zip(OPTION_KEYS).zip((0..).step_by(2)) {
            let [name, value] = self.option(setting).map(|message| look.say(message));
            if setting.applies_to(self.method) {
                canvas.rich(
                    inside,
                    x,
                    y,
                    &Rich::new(format!("{key} "), Ink::Accent).and(name, Ink::Plain),
                );
                canvas.put(inside, x + 2, y + 1, &format!("‹ {value} ›"), Ink::Strong);
                (y..y + 2)
                    .for_each(|y| canvas.target(inside, x, y, width, Target::Key(Key::from(key))));
            } else {
                canvas.put(inside, x + 2, y, &name, Ink::Faint);
                canvas.put(inside, x + 2, y + 1, &look.say(msg!("methods-fixed")), Ink::Faint);
            }
        }
        for (line, y) in objection.iter().flatten().zip(count as isize + 1..) {
            canvas.rich(inside, 0, y, line);
        }
    }

    fn input(&mut self, input: Input, _: &mut Context) -> Action {
        let command = match input {
            Input::Key(key) => keymap().command(key),
            Input::Scroll(lines) => Some(Command::Move(lines)),
            Input::Click(Target::Item(place)) => {
                (std::mem::replace(&mut self.method, Method::all()[place]) == self.method)
                    .then_some(Command::Choose)
            }
            _ => None,
        };
        match command {
            Some(Command::Move(by)) => self.method = turned(self.method, by),
            Some(Command::Change(setting)) => self.change(setting),
            Some(Command::Choose) if self.refusal().is_none() => {
                return Action::Reply(Reply::Method(Settings {
                    method: Some(self.method),
                    ..self.options
                }));
            }
            Some(Command::Cancel) => return Action::Close,
            Some(Command::Choose) | None => {}
        }
        Action::Stay
    }

    fn hints(&self, _: &Context) -> Vec<Hint> {
        keymap().hints()
    }

    fn is_dialog(&self) -> bool {
        true
    }
}
