//! The working of one node: its matrix, its bounds and the verdict, all in one place.

use std::mem::take;

use super::Pen;
use super::sheet::Sheet;
use crate::export::document::{Line, Table};
use crate::language::Message;
use crate::lesson::{self, MatrixView, Scene};
use crate::method::search::{Decision, Lower, NodeId, Phase, Tree};
use crate::problem::Cost;

pub const MOST_CITIES_WITH_MATRICES: usize = 15;

/// Sentences that the tutor repeats at each node, and the rules say once on paper.
fn generalities() -> impl Iterator<Item = Message> {
    let of_either = |flag: bool| {
        [
            msg!("lesson-upper-rule", root = flag),
            msg!("lesson-minima-larger", rows = flag),
            msg!("lesson-conflict-none", rows = flag),
            msg!("lesson-two-edges-why", root = flag),
        ]
    };
    let plain = [
        msg!("lesson-minima-why"),
        msg!("lesson-minima-no-way-home"),
        msg!("lesson-minima-tie"),
        msg!("lesson-conflict-why"),
        msg!("lesson-exits-why"),
        msg!("lesson-rows-why"),
        msg!("lesson-rows-nothing"),
        msg!("lesson-columns-why"),
        msg!("lesson-columns-nothing"),
        msg!("lesson-penalties-why"),
        msg!("lesson-take-inherit"),
        msg!("lesson-verdict-terminal-first"),
        msg!("lesson-verdict-no-record"),
    ];
    [true, false].into_iter().flat_map(of_either).chain(plain)
}

impl Sheet<'_> {
    pub(super) fn node(&mut self, tree: &Tree, id: NodeId) {
        let pen = self.pen;
        match tree.nodes()[id].decision() {
            Decision::Root => self.section(msg!("export-root", node = pen.node_name(tree, id))),
            decision => {
                let name = pen.say(msg!("export-node", node = pen.node_name(tree, id)));
                self.subsection(Line::join(
                    [name].into_iter().chain(pen.arc_decision(decision)),
                    ": ",
                ));
            }
        }
        let steps = tree.nodes()[id].made()..=pen.last_written();
        let phases: Vec<(Phase, usize)> = tree.phases(id).into_iter().zip(steps).collect();
        let shown = phases.iter().filter(|(phase, _)| *phase != Phase::Sweep);
        let scenes: Vec<(Phase, Scene)> =
            shown.clone().map(|&(phase, step)| (phase, pen.scene(step))).collect();
        let lower = &pen.lesson.working(tree, id).lower;

        // Two matrices stand above their working, so what was cut from them is told first.
        let mut matrices = pen.node_matrices(lower, &scenes);
        let is_cut_first = matrices.len() > 1 && scenes[0].0 == Phase::Cut;
        let mut working = Vec::new();
        for ((phase, scene), &(_, step)) in scenes.iter().zip(shown) {
            working.extend(match pen.blank {
                true => pen.questions(tree, id, *phase),
                false => pen.phase(*phase, scene, lower),
            });
            // A note stands right after its step: it may ask what the next one answers.
            let has_note = pen.notes_at(step).next().is_some();
            if is_cut_first && *phase == Phase::Cut {
                self.beside(Vec::new(), take(&mut working));
            } else if has_note {
                self.beside(take(&mut matrices), take(&mut working));
            }
            self.done(step);
        }
        self.beside(matrices, working);
        if let Some(&(_, step)) = phases.iter().find(|(phase, _)| *phase == Phase::Sweep) {
            if !pen.blank {
                self.sweep(tree, step);
            }
            self.done(step);
        }
    }
}

impl Pen<'_> {
    fn phase(self, phase: Phase, scene: &Scene, lower: &Lower) -> Vec<Line> {
        // On the screen, the step's title and colours say what this line is.
        let unlabelled = match (phase, lower) {
            (Phase::Upper, _) => Some((0, msg!("export-greedy-tour"))),
            (_, Lower::SingleTour) => Some((0, msg!("export-only-tour"))),
            (_, Lower::Assignment(Some(_))) => {
                Some((scene.formula.len().saturating_sub(2), msg!("export-assignment")))
            }
            _ => None,
        };
        let line = |(place, line): (usize, &lesson::Line)| match unlabelled.clone() {
            Some((at, label)) if at == place => self.say(label) + " " + self.formula(line),
            _ => self.formula(line),
        };
        scene.formula.iter().enumerate().map(line).chain([self.particulars(scene)]).collect()
    }

    /// What a scene's prose says of this node alone.
    pub(super) fn particulars(self, scene: &Scene) -> Line {
        let general: Vec<String> = generalities().map(|sentence| self.words(sentence)).collect();
        let own = scene.prose.iter().filter(|sentence| !general.contains(sentence));
        Line::join(own.map(|sentence| Line::notation(sentence)), " ")
    }

    pub(super) fn node_matrix(self, view: &MatrixView, caption: Message) -> Option<Table> {
        let is_small = self.problem.size() <= MOST_CITIES_WITH_MATRICES;
        is_small.then(|| Table { caption: self.say(caption), ..self.matrix(view) })
    }

    /// One matrix, unless a reduction changes both rows and columns, or on a worksheet might.
    fn node_matrices(self, lower: &Lower, scenes: &[(Phase, Scene)]) -> Vec<Table> {
        let view = |wanted| {
            scenes.iter().rfind(|(phase, _)| *phase == wanted).map(|(_, scene)| &scene.matrix)
        };
        let (by_rows, last) = (view(Phase::Rows), view(Phase::Judge).or(view(Phase::Minima)));
        let is_idle =
            |constants: &[Cost]| !self.blank && constants.iter().all(|&cost| cost == Cost::ZERO);
        let views = match (lower, by_rows, last) {
            (Lower::SingleTour, ..) => Vec::new(),
            // Its gaps would tell which arcs the subtour had.
            (Lower::Assignment(_), ..) if self.blank => vec![MatrixView::of_costs(self.problem)],
            (Lower::Reduced { reduction, .. }, Some(by_rows), Some(by_columns)) => {
                let both_edges = |view: &MatrixView| {
                    let mut view = view.clone();
                    (view.row_edge, view.column_edge) =
                        (by_rows.row_edge.clone(), by_columns.column_edge.clone());
                    vec![view]
                };
                match (is_idle(&reduction.row_constants), is_idle(&reduction.column_constants)) {
                    (true, _) => both_edges(by_columns),
                    // The columns' zeros are those of the reduced rows, and would look wrong here.
                    (_, true) => vec![by_rows.clone()],
                    _ => vec![by_rows.clone(), by_columns.clone()],
                }
            }
            _ => Vec::from_iter(last.or(by_rows).cloned()),
        };
        match &views[..] {
            [by_rows, by_columns] => [(by_rows, true), (by_columns, false)]
                .into_iter()
                .filter_map(|(view, rows)| {
                    self.node_matrix(view, msg!("export-matrix-pass", rows = rows))
                })
                .collect(),
            _ if self.problem.size() > MOST_CITIES_WITH_MATRICES => Vec::new(),
            _ => views.iter().map(|view| self.matrix(view)).collect(),
        }
    }
}
