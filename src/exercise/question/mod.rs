//! Lesson + step -> the questions to ask before that step is shown.

mod answer;
mod arithmetic;
mod bellman;
mod bounds;
mod branching;
mod greedy;
mod reduction;

pub use answer::Answer;

use super::Slip;
use super::quantity::Quantity;
use crate::language::Message;
use crate::lesson::{Lesson, Step};
use crate::method::Run;
use crate::method::search::Event;
use crate::problem::Road;

pub struct Question {
    pub prompt: Message,
    /// What earlier answers have settled, where the panes do not show it.
    pub known: Option<Message>,
    /// Where to look, the formula, the numbers.
    pub hints: [Message; 3],
    /// The one that the lesson goes on with.
    pub answer: Answer,
    /// What is right under any tie-break.
    pub tied: Vec<Answer>,
    pub slips: Vec<(Slip, Answer)>,
    pub backdrop: Backdrop,
}

/// What the matrix and the map may show while a question is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backdrop {
    /// The step's own, without what the step finds.
    Veiled,
    /// With the penalties of the zeros before this one, or of all.
    Penalties(Option<Road>),
}

impl Question {
    fn new(prompt: Message, answer: Answer, hints: [Message; 3]) -> Self {
        Self {
            prompt,
            known: None,
            hints,
            answer,
            tied: Vec::new(),
            slips: Vec::new(),
            backdrop: Backdrop::Veiled,
        }
    }

    fn of(quantity: Quantity) -> Self {
        let Quantity { name, look, formula, numbers, value, slips } = quantity;
        let hints = [look, formula, msg!("ask-numbers", numbers = numbers)];
        Self::new(msg!("ask-value", name = name), Answer::Cost(value), hints)
            .slipping(slips.into_iter().map(|(slip, cost)| (slip, Answer::Cost(cost))))
    }

    fn knowing(self, known: Message) -> Self {
        Self { known: Some(known), ..self }
    }

    fn or(mut self, tied: impl IntoIterator<Item = Answer>) -> Self {
        self.tied.extend(tied);
        self
    }

    fn slipping(mut self, slips: impl IntoIterator<Item = (Slip, Answer)>) -> Self {
        self.slips.extend(slips);
        self
    }

    fn against(self, backdrop: Backdrop) -> Self {
        Self { backdrop, ..self }
    }

    pub fn accepts(&self, answer: &Answer) -> bool {
        *answer == self.answer || self.tied.contains(answer)
    }
}

pub fn questions(lesson: &Lesson, step: usize) -> Vec<Question> {
    let problem = lesson.problem();
    match (lesson.step(step), lesson.run()) {
        (Step::Cell(cell), Run::Bellman(table)) => bellman::cell(problem, table, cell),
        (Step::Search(event), Run::Tree(tree)) => match event {
            Event::Take(id) => Vec::from_iter(branching::take(problem, tree, id, step)),
            Event::Split(id) => branching::split(problem, &lesson.working(tree, id)),
            Event::Make(id, phase) => bounds::phase(problem, tree, id, phase, step),
        },
        (Step::Leg(place), Run::NearestNeighbour(walk)) => {
            Vec::from_iter(greedy::leg(problem, walk, place))
        }
        (Step::Offer(place), Run::GreedyEdge(selection)) => {
            greedy::offer(problem, selection, place)
        }
        (Step::Order(number), Run::Enumeration(all)) => {
            vec![greedy::tour_cost(problem, &all.order(number))]
        }
        _ => Vec::new(),
    }
}
