//! The last step: the tour, and the work that it took.

use super::Narrator;
use crate::language::Message;
use crate::lesson::names::stop_cause;
use crate::lesson::notation::{grouped, product, roads};
use crate::lesson::run::Yardstick;
use crate::lesson::{Line, Role, Scene, Topic};
use crate::method::search::Tree;
use crate::method::{Method, Run, Status, Ties};
use crate::problem::{Cost, Tour};

/// 76 cells against 120 tours.
const TABLE_WINS_FROM: usize = 6;

/// More optimal tours than this are counted, not written out.
const TIES_SHOWN: usize = 6;

impl Narrator<'_> {
    pub(super) fn ending(self) -> Scene {
        let (outcome, write) = (self.lesson.outcome(), self.write);
        let cost = write.cost(outcome.cost());
        let own = self.intro().topic;
        let (topic, title) = match (outcome.status, &outcome.tour) {
            (Status::Optimal, _) if outcome.ties.is_some() => {
                (Topic::Ties, msg!("lesson-end-optimal", cost = cost))
            }
            (Status::Optimal, _) => (own, msg!("lesson-end-optimal", cost = cost)),
            (Status::NoTour, _) => (own, msg!("lesson-end-no-tour")),
            (Status::Heuristic, Some(_)) => (own, msg!("lesson-end-greedy", cost = cost)),
            (Status::Heuristic, None) => (own, msg!("lesson-end-stuck")),
            (Status::Stopped(_), _) => (Topic::Gap, msg!("lesson-end-stopped")),
        };
        let mut scene = self.scene(topic, title);
        if let Some(tour) = &outcome.tour {
            let cities = Line::default().with(Role::Fixed, self.whole(tour));
            scene = self
                .with_tour(scene.line(cities).line(write.legs(tour.cities(), 0)), tour.cities());
        }
        if let Some(tour) = outcome
            .tour
            .as_ref()
            .filter(|_| matches!(self.lesson.plan().method(), Method::Little | Method::Assignment))
        {
            let arcs = write.arcs(&roads(tour.cities()));
            scene.formula.insert(
                0,
                Line::new(self.say(msg!("lesson-end-arcs"))).plain(" ").with(Role::Road, arcs),
            );
        }
        let ties = outcome.ties.as_ref().filter(|_| outcome.status == Status::Optimal);
        let sentences = self.work().into_iter().chain(self.against_yardstick());
        scene.prose.extend(sentences.map(|sentence| self.say(sentence)));
        ties.into_iter().fold(scene, |scene, ties| self.with_ties(scene, ties))
    }

    /// By the cities' full names, and with none left out.
    fn whole(self, tour: &Tour) -> String {
        let names = tour.cities().iter().map(|&city| self.problem.names()[city].as_str());
        names.collect::<Vec<_>>().join(" → ")
    }

    fn with_ties(self, scene: Scene, ties: &Ties) -> Scene {
        let tours = ties.tours.iter().take(TIES_SHOWN);
        let tours =
            tours.map(|tour| Line::new(self.write.cities(tour.cities().iter().copied(), "-")));
        let more = (ties.count > TIES_SHOWN as u128).then(|| Line::new("…"));
        let heading = self.say(msg!("lesson-end-ties", count = ties.count.to_string()));
        match ties.count {
            1 => scene.sentence(self.say(msg!("lesson-end-unique"))),
            _ => scene
                .line(Line::new(heading).plain("  ").then(Line::join(tours.chain(more), "   "))),
        }
    }

    fn work(self) -> Vec<Message> {
        let (has_tour, size) = (self.lesson.outcome().tour.is_some(), self.problem.size());
        match self.lesson.run() {
            Run::Bellman(table) => {
                let goal = self.write.cell(table.direction(), table.order().goal());
                let (cells, shown) = (table.filled(), grouped(table.filled()));
                let work = msg!(
                    "lesson-end-cells",
                    cells = cells,
                    shown = shown,
                    others = size - 1,
                    tours = product(1..size),
                    small = size < TABLE_WINS_FROM
                );
                let why = (!has_tour).then(|| msg!("lesson-end-table-empty", goal = goal));
                why.into_iter().chain([work]).collect()
            }
            Run::Tree(tree) if has_tour && tree.records().is_empty() => {
                vec![self.proof(tree), msg!("lesson-end-borrowed")]
            }
            Run::Tree(tree) => vec![self.proof(tree)],
            Run::NearestNeighbour(walk) if !has_tour => {
                vec![self.stuck(walk), msg!("lesson-end-proves-nothing")]
            }
            Run::GreedyEdge(_) if !has_tour => {
                vec![msg!("lesson-end-out-of-arcs"), msg!("lesson-end-proves-nothing")]
            }
            Run::NearestNeighbour(_) | Run::GreedyEdge(_) => vec![msg!("lesson-end-no-guarantee")],
            Run::Enumeration(all) => {
                vec![msg!("lesson-end-orders", found = has_tour, count = grouped(all.count()))]
            }
        }
    }

    fn proof(self, tree: &Tree) -> Message {
        let (outcome, write, nodes) = (self.lesson.outcome(), self.write, tree.nodes().len());
        let Status::Stopped(stop) = outcome.status else {
            return match tree.nodes_to_find() {
                Some(found) => {
                    msg!("lesson-end-proved", nodes = nodes, proved = nodes - found)
                }
                None => msg!("lesson-end-all-dead", nodes = nodes),
            };
        };
        let why = stop_cause(stop);
        let floor = outcome.lower_bound.unwrap_or(Cost::ZERO);
        let (gap, floor) = (write.cost(outcome.cost() - floor), write.cost(floor));
        match outcome.tour {
            Some(_) => msg!("lesson-end-gap", why = why, floor = floor, gap = gap),
            None => msg!("lesson-end-floor", why = why, floor = floor),
        }
    }

    fn against_yardstick(self) -> Option<Message> {
        let cost = self.lesson.outcome().cost();
        Some(match self.lesson.yardstick()? {
            Yardstick::BestFirstNodes(best_first) => {
                let nodes = self.lesson.tree()?.nodes().len();
                msg!("lesson-end-steered", nodes = nodes, best = best_first)
            }
            Yardstick::Optimum(Cost::INFINITE) => msg!("lesson-end-truly-none"),
            Yardstick::Optimum(optimum) if optimum == cost => msg!("lesson-end-lucky"),
            Yardstick::Optimum(optimum) if !cost.is_finite() || optimum == Cost::ZERO => {
                msg!("lesson-end-optimum-is", optimum = self.write.cost(optimum))
            }
            Yardstick::Optimum(optimum) => {
                let excess = cost - optimum;
                let percent = 100.0 * excess.units() as f64 / optimum.units() as f64;
                let percent = format!("{percent:.*}", usize::from(percent < 10.0));
                let (optimum, excess) = (self.write.cost(optimum), self.write.cost(excess));
                msg!("lesson-end-excess", optimum = optimum, excess = excess, percent = percent)
            }
        })
    }
}
