//! What a student types. Text that is no answer of the kind asked for is a typo, and is not counted.

use std::cell::Cell;

use super::arithmetic::evaluate;
use crate::exercise::marking::{last_link, parse_state};
use crate::exercise::quantity::{joined, verbatim};
use crate::input::{Place, parse_amount, parse_cities};
use crate::language::Message;
use crate::lesson::names::{state_name, tour_fault};
use crate::lesson::{Lesson, Notation, place_of};
use crate::method::Rule;
use crate::method::search::{Decision, NodeId, State, Tree};
use crate::problem::{City, Cost, Problem, Road, Tour, TourFault};

/// Stands for a number with more decimal places than the costs have: it is wrong, not a typo.
const NO_COST: Cost = Cost::new(-1);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Cost(Cost),
    Costs(Vec<Cost>),
    Count(usize),
    City(City),
    Arc(Road),
    /// From the start and back.
    Tour(Vec<City>),
    /// In place of a tour: the greedy rule finds none.
    Stuck,
    /// The cities of a subtour, in rising order.
    Cycle(Vec<City>),
    Node(NodeId),
    State(State),
    Yes(bool),
}

impl Answer {
    /// An answer of the same kind as this one, among the nodes that exist before `step`.
    pub fn parse_like(&self, text: &str, lesson: &Lesson, step: usize) -> Result<Self, Message> {
        let (problem, text) = (lesson.problem(), text.trim());
        // In a matrix `x` and `m` mean no road, but here they are more likely a stray key.
        let is_stray = |text: &str| text.trim().chars().count() == 1 && !text.contains(['∞', '-']);
        let cost = |text: &str| {
            let amount =
                parse_amount(text).filter(|amount| amount.cost.is_finite() || !is_stray(text))?;
            Some(problem.in_units(amount).unwrap_or(NO_COST))
        };
        let sum = || {
            let is_too_fine = Cell::new(false);
            let term = |text: &str| {
                let term = cost(text)?;
                is_too_fine.set(is_too_fine.get() || term == NO_COST);
                Some(term.max(Cost::ZERO))
            };
            evaluate(last_link(text), &term)
                .map(|sum| if is_too_fine.get() { NO_COST } else { sum })
        };
        // What the keys for a comma give on a Russian keyboard.
        let parted = || parse_cities(&text.replace(['.', 'б', 'ю'], " "), problem);
        let cities = || parse_cities(text, problem).or_else(|_| parted()).ok();
        let answer = match self {
            Self::Cost(_) => cost(last_link(text)).or_else(sum).map(Self::Cost),
            Self::Costs(right) => {
                let terms = text.split('=').next().unwrap_or(text);
                // A comma parts the numbers only where it cannot be a decimal mark.
                let list = |marks: &[char]| {
                    let words = terms
                        .split(marks)
                        .map(|word| word.trim_matches(','))
                        .filter(|word| !word.is_empty());
                    words
                        .map(cost)
                        .collect::<Option<Vec<_>>>()
                        .filter(|costs| costs.len() == right.len())
                };
                list(&[' ', '+', ';']).or_else(|| list(&[' ', '+', ';', ','])).map(Self::Costs)
            }
            Self::Count(_) => text.parse().ok().map(Self::Count),
            Self::City(_) => cities().filter(|one| one.len() == 1).map(|one| Self::City(one[0])),
            Self::Arc(_) => cities()
                .filter(|two| two.len() == 2 && two[0] != two[1])
                .map(|two| Self::Arc((two[0], two[1]))),
            Self::Tour(_) | Self::Stuck => match cities().filter(|cities| !cities.is_empty()) {
                Some(cities) => return tour(&cities, problem),
                None => (cost(text) == Some(Cost::INFINITE) || yes(text) == Some(false))
                    .then_some(Self::Stuck),
            },
            Self::Cycle(_) => cities().filter(|cities| cities.len() > 1).map(Self::cycle),
            Self::Node(right) => lesson
                .tree()
                .and_then(|tree| node(text, problem, tree, step, *right))
                .map(Self::Node),
            Self::State(_) => state(text).map(Self::State),
            Self::Yes(_) => yes(text).map(Self::Yes),
        };
        answer.ok_or_else(|| self.form(problem))
    }

    pub fn cycle(mut cities: Vec<City>) -> Self {
        cities.sort_unstable();
        cities.dedup();
        Self::Cycle(cities)
    }

    /// What can be said against the answer `wrong` without giving this one away.
    pub fn objection(&self, wrong: &Self, problem: &Problem) -> Option<Message> {
        match (self, wrong) {
            (Self::Costs(right), Self::Costs(wrong)) => {
                let place = right.iter().zip(wrong).position(|(right, wrong)| right != wrong)?;
                Some(msg!("practice-check-number", place = place + 1))
            }
            (_, Self::Tour(cities)) => Tour::new(problem, cities)
                .err()
                .map(|fault| msg!("marking-no-tour", cause = tour_fault(&fault, problem))),
            _ => None,
        }
    }

    /// How to type an answer of this kind.
    pub fn form(&self, problem: &Problem) -> Message {
        match self {
            Self::Cost(_) => msg!("form-cost"),
            Self::Costs(costs) => msg!("form-costs", count = costs.len()),
            Self::Count(_) => msg!("form-count"),
            Self::City(_) => msg!("form-city"),
            Self::Arc(_) => msg!("form-arc"),
            Self::Tour(_) | Self::Stuck => {
                let gaps = problem.has_missing_roads();
                msg!("form-tour", start = problem.label(problem.start()), gaps = gaps)
            }
            Self::Cycle(_) => msg!("form-cycle"),
            Self::Node(_) => msg!("form-node"),
            Self::State(_) => msg!("form-state"),
            Self::Yes(_) => msg!("form-yes"),
        }
    }

    /// As it may be typed.
    pub fn spell(&self, lesson: &Lesson) -> Message {
        let write = Notation(lesson.problem());
        verbatim(match self {
            Self::Cost(cost) => write.cost(*cost),
            Self::Costs(costs) => joined(write.0, costs.iter().copied(), " "),
            Self::Count(count) => count.to_string(),
            Self::City(city) => write.city(*city).to_owned(),
            Self::Arc(road) => write.arc(*road),
            Self::Tour(cities) => write.cities(cities.iter().copied(), "-"),
            Self::Cycle(cities) => write.cities(cities.iter().copied(), ", "),
            Self::Node(id) => match lesson.tree().and_then(|tree| write.node(tree, *id)) {
                Some(name) => name,
                None => return msg!("lesson-root"),
            },
            Self::Stuck => write.cost(Cost::INFINITE),
            Self::State(state) => return state_name(*state),
            Self::Yes(yes) => return msg!("answer-yes", yes = *yes),
        })
    }
}

/// The start may be left out at either end. A tour over a missing road is wrong, not mistyped.
fn tour(cities: &[City], problem: &Problem) -> Result<Answer, Message> {
    let start = problem.start();
    let mut order = cities.to_vec();
    if order.len() > 1 && order.first() == order.last() {
        order.pop();
    }
    match order.iter().position(|&city| city == start) {
        Some(place) => order.rotate_left(place),
        None => order.insert(0, start),
    }
    order.push(start);
    match Tour::new(problem, &order) {
        Ok(_) | Err(TourFault::NoRoad { .. }) => Ok(Answer::Tour(order)),
        Err(fault) => Err(msg!(
            "form-no-tour",
            cause = tour_fault(&fault, problem),
            gaps = problem.has_missing_roads()
        )),
    }
}

/// By its whole place, or by its last arc or city as the tree shows it. Several nodes may end
/// in the same one: then `right` is meant if it is one of them, else the best open one.
fn node(text: &str, problem: &Problem, tree: &Tree, step: usize, right: NodeId) -> Option<NodeId> {
    let rule = tree.search().rule;
    let bracketed = match text.strip_prefix('!') {
        _ if text.contains('(') || matches!(rule, Rule::Cities { .. }) => text.to_owned(),
        Some(arc) => format!("!({arc})"),
        None => format!("({text})"),
    };
    let place = Place::parse(&bracketed, problem).or_else(|_| Place::parse(text, problem)).ok();
    let cities = parse_cities(text, problem).unwrap_or_default();
    let is_named = |&id: &NodeId| {
        let decision = tree.nodes()[id].decision();
        let is_its = |place: &Place| {
            Place::of_label(decision).as_ref() == Some(place) || place_of(tree, id) == *place
        };
        matches!(decision, Decision::Visit(city) if cities == [city])
            || place.as_ref().is_some_and(is_its)
    };
    let is_open = |id: NodeId| tree.nodes()[id].state_at(step - 1) == Some(State::Open);
    let lower = |id: NodeId| std::cmp::Reverse(tree.nodes()[id].lower);
    (0..tree.made_by(step - 1))
        .filter(is_named)
        .max_by_key(|&id| (id == right, is_open(id), lower(id)))
}

/// A word, or its first letter.
fn state(text: &str) -> Option<State> {
    match text.to_lowercase().as_str() {
        "o" | "о" => Some(State::Open),
        "d" | "м" => Some(State::Dead),
        "t" | "т" => Some(State::Terminal),
        word => parse_state(word),
    }
}

fn yes(text: &str) -> Option<bool> {
    match text.to_lowercase().as_str() {
        "y" | "yes" | "+" | "д" | "да" => Some(true),
        "n" | "no" | "-" | "н" | "нет" => Some(false),
        _ => None,
    }
}
