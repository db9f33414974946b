//! The steps that all tree methods share: taking an open node, and killing open nodes.

use super::Narrator;
use super::node::AtNode;
use crate::language::Message;
use crate::lesson::{Line, Role, Scene, Topic};
use crate::method::search::{Event, Lower, NodeId, Phase, Tree};
use crate::method::{Order, Rule};

/// More nodes than this are not listed in a formula.
const NODES_NAMED: usize = 6;

impl Narrator<'_> {
    pub(super) fn event(self, tree: &Tree, event: Event, step: usize) -> Scene {
        let (Event::Take(id) | Event::Split(id) | Event::Make(id, _)) = event;
        let node = AtNode::new(self, tree, id);
        match event {
            Event::Take(_) => node.take(step),
            Event::Split(_) => match &node.working.lower {
                Lower::Reduced { reduction, .. } => node.penalties(&reduction.after),
                Lower::Assignment(Some(subtours)) => node.subtour_to_break(subtours),
                _ => node.take(step),
            },
            Event::Make(_, phase) => node.phase(phase, step),
        }
    }

    pub(super) fn node_name(self, tree: &Tree, id: NodeId) -> String {
        self.write.node(tree, id).unwrap_or_else(|| self.say(msg!("lesson-root")))
    }

    /// In a tree of arcs, nodes of different branches may end in the same arc.
    fn name_among(self, tree: &Tree, id: NodeId, others: &[NodeId]) -> String {
        let decision = |id: NodeId| tree.nodes()[id].decision();
        let is_shared = others.iter().any(|&other| other != id && decision(other) == decision(id));
        is_shared
            .then(|| self.write.whole_node(tree, id))
            .flatten()
            .unwrap_or_else(|| self.node_name(tree, id))
    }

    /// The first few of `count` nodes, each with `about` it.
    fn nodes(
        self,
        tree: &Tree,
        ids: &[NodeId],
        count: usize,
        about: impl Fn(NodeId) -> Line,
    ) -> Line {
        let named = &ids[..ids.len().min(NODES_NAMED)];
        let items = named.iter().map(|&id| {
            Line::new(format!("{}: ", self.name_among(tree, id, named))).then(about(id))
        });
        let more = count.checked_sub(NODES_NAMED).filter(|&more| more > 0);
        let more = more.map(|more| Line::new(self.say(msg!("lesson-and-more", more = more))));
        Line::join(items.chain(more), "   ")
    }
}

impl AtNode<'_> {
    fn take(&self, step: usize) -> Scene {
        let (narrator, tree) = (self.narrator, self.tree);
        let open = tree.open_at(step - 1, NODES_NAMED);
        let count = tree.counts(step - 1).of(crate::method::search::State::Open);
        let bounds = narrator.nodes(tree, &open, count, |id| {
            let lower = narrator.write.cost(tree.nodes()[id].lower);
            Line::default().with(Role::Known, lower).ticked(id == self.id)
        });
        let branching = tree.branchings_by(step) - 1;
        let previous = branching.checked_sub(1).and_then(|number| tree.taken(number));
        let returns = self.node.parent() != previous;
        let is_first_of_paths = self.id == 0 && matches!(tree.search().rule, Rule::Cities { .. });
        let next = match tree.search().rule {
            Rule::Cities { .. } => {
                let last = *self.working.constraints.path.last().unwrap_or(&0);
                let unvisited = crate::method::nearest::unvisited(
                    narrator.problem,
                    &self.working.constraints.path,
                );
                let roads =
                    unvisited.iter().filter(|&&city| narrator.problem.cost(last, city).is_finite());
                msg!(
                    "lesson-take-cities",
                    children = roads.count(),
                    city = narrator.write.city(last)
                )
            }
            Rule::Little | Rule::Assignment => msg!("lesson-take-closed"),
        };
        narrator
            .scene(Topic::Search, msg!("lesson-take-title"))
            .line(Line::new(narrator.say(msg!("lesson-open-nodes"))).plain(":  ").then(bounds))
            .line(self.all_arcs())
            .sentence(narrator.say(self.why_taken(&open, branching)))
            .sentence(
                returns
                    .then(|| narrator.say(msg!("lesson-take-return", step = self.node.judged()))),
            )
            .sentence(narrator.say(next))
            .sentence(is_first_of_paths.then(|| narrator.say(msg!("lesson-take-inherit"))))
            .showing(self.finished_matrix())
            .along(self.route())
    }

    fn why_taken(&self, open: &[NodeId], branching: usize) -> Message {
        let (search, node) =
            (self.tree.search(), self.narrator.name_among(self.tree, self.id, open));
        if self.tree.picks().iter().any(|pick| pick.branching == branching) {
            return msg!("lesson-take-picked", node = node);
        }
        let Some(rival) = open.iter().find(|&&id| id != self.id).map(|&id| &self.tree.nodes()[id])
        else {
            return msg!("lesson-take-only", node = node, root = self.id == 0);
        };
        let (as_low, as_deep) =
            (rival.lower == self.node.lower, rival.depth() == self.node.depth());
        match search.order {
            Order::BestFirst if !as_low => msg!("lesson-take-lowest", node = node),
            Order::BestFirst if !as_deep => msg!("lesson-take-tie-deeper", node = node),
            Order::BestFirst => msg!("lesson-take-tie-older", node = node),
            Order::DepthFirst if !as_deep => msg!("lesson-take-deepest", node = node),
            Order::DepthFirst
                if search.rule == Rule::Little && rival.parent() == self.node.parent() =>
            {
                msg!("lesson-take-with-first", node = node)
            }
            Order::DepthFirst if as_low || search.rule == Rule::Little => {
                msg!("lesson-take-deepest-older", node = node)
            }
            Order::DepthFirst => msg!("lesson-take-deepest-lowest", node = node),
        }
    }

    pub(super) fn sweep(&self, step: usize) -> Scene {
        let (narrator, tree) = (self.narrator, self.tree);
        let Some(record) = tree.records_by(step).last() else {
            return self.phase(Phase::Judge, step);
        };
        let cost = narrator.write.cost(record.tour.cost());
        let killed: Vec<NodeId> = record.killed().take(NODES_NAMED).collect();
        let count = record.killed().len();
        let sign = if tree.search().keep_ties { " > " } else { " ≥ " };
        let bounds = narrator.nodes(tree, &killed, count, |id| {
            let lower = narrator.write.cost(tree.nodes()[id].lower);
            Line::default().with(Role::Barred, lower).plain(sign).with(Role::Result, &cost)
        });
        let scene = narrator
            .scene(Topic::Pruning, msg!("lesson-sweep-title", record = &cost))
            .line(bounds)
            .sentence(narrator.say(msg!(
                "lesson-sweep",
                count = count,
                verb = msg!("lesson-sweep-verb", ties = tree.search().keep_ties)
            )));
        narrator.with_tour(scene, record.tour.cities())
    }
}
