//! The making of one node: its upper bound, its lower bound and the verdict on it.

use std::sync::Arc;

use super::Narrator;
use crate::language::Message;
use crate::lesson::notation::roads;
use crate::lesson::{Line, Mark, MatrixView, Role, Route, Scene, Topic};
use crate::method::Rule;
use crate::method::nearest::{Walk, nearest_cities};
use crate::method::search::{Decision, Lower, Node, NodeId, Phase, State, Tree, Working};
use crate::problem::{City, Cost};

pub(super) struct AtNode<'a> {
    pub narrator: Narrator<'a>,
    pub tree: &'a Tree,
    pub id: NodeId,
    pub node: &'a Node,
    pub working: Arc<Working>,
}

impl<'a> AtNode<'a> {
    pub fn new(narrator: Narrator<'a>, tree: &'a Tree, id: NodeId) -> Self {
        let working = narrator.lesson.working(tree, id);
        Self { narrator, tree, id, node: &tree.nodes()[id], working }
    }

    pub fn name(&self) -> String {
        self.narrator.node_name(self.tree, self.id)
    }

    /// How a title begins: "Node 1-2", "With (1,4)".
    pub fn heading(&self) -> Message {
        let arc = |road| self.narrator.write.arc(road);
        match self.node.decision() {
            Decision::Root => msg!("lesson-heading-root"),
            Decision::Visit(_) => msg!("lesson-heading-path", node = self.name()),
            Decision::Include(road) => msg!("lesson-heading-with", arc = arc(road)),
            Decision::Exclude(road) | Decision::Break(road) => {
                msg!("lesson-heading-without", arc = arc(road))
            }
        }
    }

    pub fn path(&self) -> &[City] {
        &self.working.constraints.path
    }

    pub fn parent_lower(&self) -> Option<Cost> {
        self.node.parent().map(|parent| self.tree.nodes()[parent].lower)
    }

    pub fn route(&self) -> Route {
        let constraints = &self.working.constraints;
        let mut route = Route::of_path(self.path(), usize::MAX);
        route.fixed.extend(&constraints.included);
        Route { barred: constraints.excluded.clone(), ..route }
    }

    /// The matrix that the node's children start from.
    pub fn finished_matrix(&self) -> MatrixView {
        match self.working.reduction() {
            Some(reduction) => MatrixView::of_reduced(&reduction.after),
            None => self.remaining(),
        }
    }

    /// What the node's constraints leave of the costs.
    pub fn remaining(&self) -> MatrixView {
        let (problem, route) = (self.narrator.problem, self.route());
        let matrix =
            MatrixView::of_costs(problem).fix(&route.fixed).mark(Mark::Forbidden, route.barred);
        match self.path() {
            [_, .., last] => matrix.strike((*last, problem.start())),
            _ => matrix,
        }
    }

    pub fn phase(&self, phase: Phase, step: usize) -> Scene {
        match (phase, &self.working.lower, &self.working.walk) {
            (Phase::Sweep, ..) => self.sweep(step),
            (Phase::Upper, _, Some(walk)) => self.upper(walk),
            (Phase::Minima, Lower::Conflict { rows, columns, side }, _) => {
                self.minima(rows, columns, *side)
            }
            (Phase::Cut, &Lower::Reduced { forbidden: Some(road), .. }, _) => self.cut(road),
            (Phase::Rows, Lower::Reduced { reduction, .. }, _) => self.rows(reduction),
            _ => self.judge(),
        }
    }

    /// The record that the node's own tour is held against.
    fn record_before(&self) -> Cost {
        self.tree.record_cost(self.node.made() - 1)
    }

    fn upper(&self, walk: &Walk) -> Scene {
        let narrator = self.narrator;
        let scene = narrator.scene(Topic::Upper, msg!("lesson-upper-title", node = self.heading()));
        let scene = self.walked(scene, walk, narrator.say(msg!("lesson-upper")));
        let fixed = self.path().len() - 1;
        let tie = (fixed..walk.cities.len() - 1).find_map(|place| {
            let tied = nearest_cities(narrator.problem, &walk.cities[..=place]);
            let city = narrator.write.city(walk.cities[place]);
            (tied.len() > 1)
                .then(|| msg!("lesson-upper-tie", city = city, tied = narrator.list(&tied)))
        });
        let verdict = match &walk.tour {
            Some(tour) => narrator.offered(tour.cost(), self.record_before()),
            None => narrator.say(msg!("lesson-upper-stuck", stuck = narrator.stuck(walk))),
        };
        scene
            .sentence(narrator.say(msg!("lesson-upper-rule", root = self.id == 0)))
            .sentence(tie.map(|tie| narrator.say(tie)))
            .sentence(verdict)
    }

    /// The path, finished as `walk` does, and `bound` = its cost.
    fn walked(&self, scene: Scene, walk: &Walk, bound: String) -> Scene {
        let (write, fixed) = (self.narrator.write, self.path().len() - 1);
        let route = Route::of_path(&walk.cities, fixed);
        let mut cities = Line::default().with(Role::Fixed, write.path(self.path()));
        if let rest @ [_, ..] = &walk.cities[fixed + 1..] {
            cities = cities.plain(" → ").with(Role::Road, write.path(rest));
        }
        let (cities, cost) = match walk.tour {
            Some(_) => (cities, write.legs(&walk.cities, fixed)),
            None => (cities.with(Role::Barred, " → ✗"), Line::default().with(Role::Result, "∞")),
        };
        let matrix = MatrixView::of_costs(self.narrator.problem)
            .mark(Mark::Fixed, route.fixed.clone())
            .mark(Mark::Chosen(Role::Road), route.tried.clone());
        scene.line(cities).line(Line::new(bound).equals().then(cost)).showing(matrix).along(route)
    }

    fn judge(&self) -> Scene {
        let narrator = self.narrator;
        let record = self.tree.record_cost(self.node.judged() - 1);
        let title = match record.finite() {
            _ if self.node.single => msg!("lesson-judge-title-single", node = self.heading()),
            Some(record) if self.id > 0 => {
                let record = narrator.write.cost(record);
                msg!("lesson-judge-title", node = self.heading(), record = record)
            }
            _ => msg!("lesson-judge-title-least", node = self.heading()),
        };
        let scene = |topic| narrator.scene(topic, title.clone()).along(self.route());
        let scene = match (&self.working.lower, &self.working.walk) {
            (Lower::Conflict { rows, columns, side }, _) => {
                self.conflict(scene(Topic::Conflict), rows, columns, *side)
            }
            (Lower::CheapestExits(rows), _) => {
                self.cheapest_exits(scene(Topic::CheapestExits), rows)
            }
            (Lower::TwoEdges { ends, sum }, _) => {
                self.two_edges(scene(Topic::TwoEdges), ends, *sum)
            }
            (Lower::Reduced { entry, reduction, last_arcs, .. }, _) => {
                self.reduced(scene(self.reduction_topic()), reduction, *entry, *last_arcs)
            }
            (Lower::Assignment(subtours), _) => {
                self.assignment(scene(Topic::Assignment), subtours.as_ref())
            }
            (Lower::SingleTour, Some(walk)) => {
                self.walked(scene(Topic::Search), walk, narrator.say(msg!("lesson-both-bounds")))
            }
            (Lower::SingleTour, None) => scene(Topic::Search),
        };
        let offered_now =
            self.node.upper.is_finite() && self.tree.phases(self.id)[0] != Phase::Upper;
        let looks_dead = self.node.lower > record
            && self.node.state_at(self.node.judged()) == Some(State::Terminal);
        scene
            .line(self.raised())
            .sentence(narrator.say(self.verdict()))
            .sentence(offered_now.then(|| narrator.offered(self.node.upper, self.record_before())))
            .sentence(looks_dead.then(|| narrator.say(msg!("lesson-verdict-terminal-first"))))
    }

    pub fn reduction_topic(&self) -> Topic {
        if self.tree.search().rule == Rule::Little { Topic::Little } else { Topic::ReducedMatrix }
    }

    /// `lower = `, or another word where the parent's bound will replace this one.
    pub fn lower_is(&self) -> Line {
        let stands = self.working.own_lower == self.node.lower;
        let word = if stands { msg!("lesson-lower") } else { msg!("lesson-own-lower") };
        Line::new(self.narrator.say(word)).equals()
    }

    /// `path 4`: a named part of a bound.
    pub fn part(&self, role: Role, name: Message, cost: Cost) -> Line {
        let cost = self.narrator.write.cost(cost);
        Line::default().with(role, format!("{} {cost}", self.narrator.say(name)))
    }

    /// `lower = path 4 + row minima 11 = 15`
    pub fn lower_from(&self, parts: impl IntoIterator<Item = Option<Line>>) -> Line {
        let sum = Line::join(parts.into_iter().flatten(), " + ");
        self.lower_is().then(sum).result(self.narrator.write.cost(self.working.own_lower))
    }

    pub fn path_part(&self) -> Option<Line> {
        let cost = self.narrator.problem.path_cost(self.path());
        (self.id > 0).then(|| self.part(Role::Fixed, msg!("lesson-part-path"), cost))
    }

    fn raised(&self) -> Option<Line> {
        let (narrator, own) = (self.narrator, self.working.own_lower);
        (own < self.node.lower).then(|| {
            Line::new(narrator.say(msg!("lesson-lower")))
                .equals()
                .plain(format!("max({}, ", narrator.write.cost(own)))
                .then(self.part(Role::Known, msg!("lesson-part-parent"), self.node.lower))
                .plain(")")
                .result(narrator.write.cost(self.node.lower))
        })
    }

    /// Why the node gets its first state.
    pub fn verdict(&self) -> Message {
        let (write, judged) = (self.narrator.write, self.node.judged());
        let (best, keep_ties) = (self.tree.record_cost(judged), self.tree.search().keep_ties);
        let (lower, record) = (write.cost(self.node.lower), write.cost(best));
        match self.node.state_at(judged) {
            Some(State::Terminal) if self.node.single => msg!("lesson-verdict-single"),
            Some(State::Terminal) => msg!("lesson-verdict-terminal", lower = lower),
            Some(State::Dead) if !self.node.lower.is_finite() => msg!("lesson-verdict-empty"),
            Some(State::Dead) if keep_ties => {
                msg!("lesson-verdict-dead-ties", lower = lower, record = record)
            }
            Some(State::Dead) => msg!("lesson-verdict-dead", lower = lower, record = record),
            _ if !best.is_finite() => msg!("lesson-verdict-no-record"),
            _ if self.node.lower == best => msg!("lesson-verdict-open-ties", lower = lower),
            _ => msg!("lesson-verdict-open", lower = lower, record = record),
        }
    }
}

impl Narrator<'_> {
    /// Lights a whole tour in the matrix and on the map.
    pub(super) fn with_tour(self, scene: Scene, cities: &[City]) -> Scene {
        let matrix =
            MatrixView::of_costs(self.problem).mark(Mark::Chosen(Role::Road), roads(cities));
        scene.showing(matrix).along(Route::of_path(cities, 0))
    }
}
