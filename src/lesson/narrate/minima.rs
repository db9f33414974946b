//! The bounds made of row and column minima: `conflict` and `cheapest-exits`.

use super::node::AtNode;
use crate::language::Message;
use crate::lesson::{Line, Mark, MatrixView, Role, Scene, Topic};
use crate::method::search::{Conflict, Side, Sum};
use crate::problem::{City, Cost, Road};

/// More conflicts than this are added up without their working.
const CONFLICTS_SHOWN: usize = 4;

pub(super) fn role(side: Side) -> Role {
    if side == Side::Rows { Role::Road } else { Role::Known }
}

fn side_name(side: Side) -> Message {
    if side == Side::Rows { msg!("lesson-rows") } else { msg!("lesson-columns") }
}

fn cells(sum: &Sum) -> impl Iterator<Item = Road> {
    let lines = sum.lines.iter().filter(|line| line.minimum.is_finite());
    lines.map(|line| sum.side.cell(line.city, line.at))
}

fn with_edge(matrix: MatrixView, sum: &Sum, is_new: bool) -> MatrixView {
    matrix.edge(sum.side, sum.lines.iter().map(|line| (line.city, line.minimum)), is_new)
}

fn conflicts(sum: &Sum) -> Vec<Conflict> {
    if sum.minima.is_finite() { sum.conflicts() } else { Vec::new() }
}

/// Gives `mark` to the minima that are in conflict, and shows the second choice of each.
fn with_rivals(matrix: MatrixView, side: Side, conflicts: &[Conflict], mark: Mark) -> MatrixView {
    let rivals = || conflicts.iter().flat_map(|conflict| &conflict.lines);
    let seconds = rivals().filter(|line| line.second.is_finite());
    matrix
        .mark(Mark::Weighed(Role::Regret), seconds.map(|line| side.cell(line.city, line.second_at)))
        .mark(mark, rivals().map(|line| side.cell(line.city, line.at)))
}

impl AtNode<'_> {
    fn sum_line(&self, sum: &Sum) -> Line {
        let minima: Vec<Cost> = sum.lines.iter().map(|line| line.minimum).collect();
        Line::new(self.narrator.say(msg!("lesson-minima", rows = sum.side == Side::Rows)))
            .equals()
            .then(self.narrator.write.sum(role(sum.side), &minima))
    }

    fn minima_part(&self, sum: &Sum) -> Option<Line> {
        let name = msg!("lesson-minima", rows = sum.side == Side::Rows);
        Some(self.part(role(sum.side), name, sum.minima))
    }

    pub(super) fn minima(&self, rows: &Sum, columns: &Sum, side: Side) -> Scene {
        let narrator = self.narrator;
        let (used, other) = if side == Side::Rows { (rows, columns) } else { (columns, rows) };
        let is_tie = rows.minima == columns.minima;
        let choice = match used.minima.finite() {
            None => msg!("lesson-minima-empty", rows = side == Side::Rows),
            Some(_) if is_tie => msg!("lesson-minima-tie"),
            Some(_) => msg!("lesson-minima-larger", rows = side == Side::Rows),
        };
        let matrix = with_edge(with_edge(self.remaining(), rows, true), columns, true)
            .mark(Mark::Weighed(role(other.side)), cells(other))
            .mark(Mark::Chosen(role(side)), cells(used));
        narrator
            .scene(Topic::Conflict, msg!("lesson-minima-title", node = self.heading()))
            .line(self.sum_line(rows).ticked(!is_tie && side == Side::Rows))
            .line(self.sum_line(columns).ticked(!is_tie && side == Side::Columns))
            .sentence(narrator.say(msg!("lesson-minima-why")))
            .sentence((self.id > 0).then(|| narrator.say(msg!("lesson-minima-no-way-home"))))
            .sentence(narrator.say(choice))
            .showing(matrix)
            .along(self.route())
    }

    pub(super) fn conflict(
        &self,
        mut scene: Scene,
        rows: &Sum,
        columns: &Sum,
        side: Side,
    ) -> Scene {
        let narrator = self.narrator;
        let (used, other) = if side == Side::Rows { (rows, columns) } else { (columns, rows) };
        let is_tie = rows.minima == columns.minima && used.minima.is_finite();
        let (own, others) = (conflicts(used), conflicts(other));
        // A tie is settled by both conflicts, so both are worked out where there is room.
        let shows_both = is_tie && own.len() + others.len() <= CONFLICTS_SHOWN;

        let mut matrix = with_edge(with_edge(self.remaining(), rows, false), columns, false);
        if shows_both {
            matrix = with_rivals(matrix, other.side, &others, Mark::Weighed(role(other.side)));
        }
        let matrix = with_rivals(matrix, side, &own, Mark::Chosen(role(side)))
            .mark(Mark::Chosen(role(side)), cells(used).filter(|_| own.is_empty()));

        for sum in if shows_both { vec![rows, columns] } else { vec![used] } {
            let conflicts = if sum.side == side { &own } else { &others };
            if conflicts.is_empty() && sum.minima.is_finite() {
                let none = msg!("lesson-conflict-none", rows = sum.side == Side::Rows);
                scene = scene.sentence(narrator.say(none));
            } else if conflicts.len() <= CONFLICTS_SHOWN {
                scene
                    .formula
                    .extend(conflicts.iter().map(|conflict| self.regrets(sum.side, conflict)));
            }
        }
        let has_rivals = !own.is_empty() || shows_both && !others.is_empty();
        let conflict = self.part(Role::Regret, msg!("lesson-part-conflict"), used.conflict);
        scene
            .line(is_tie.then(|| self.larger_conflict([rows, columns], side)))
            .line(self.lower_from([self.path_part(), self.minima_part(used), Some(conflict)]))
            .sentence(has_rivals.then(|| narrator.say(msg!("lesson-conflict-why"))))
            .showing(matrix)
    }

    /// `the sums tie; conflict in the rows = 1, in the columns = 2 ✓`
    fn larger_conflict(&self, sums: [&Sum; 2], side: Side) -> Line {
        let part = |sum: &Sum| {
            self.part(Role::Regret, side_name(sum.side), sum.conflict).ticked(sum.side == side)
        };
        let heading = Line::new(self.narrator.say(msg!("lesson-conflict-sides")));
        heading.plain(" ").then(Line::join(sums.map(part), ", "))
    }

    /// `rows 2 and 5 want column 4: regrets 5−1 = 4, 7−6 = 1; add 1`
    fn regrets(&self, side: Side, conflict: &Conflict) -> Line {
        let (narrator, write) = (self.narrator, self.narrator.write);
        let cities: Vec<City> = conflict.lines.iter().map(|line| line.city).collect();
        let regrets = conflict.lines.iter().map(|line| {
            Line::default()
                .with(Role::Regret, write.cost(line.second))
                .plain("−")
                .with(role(side), write.cost(line.minimum))
                .plain(format!("={}", write.cost(line.regret())))
        });
        let moved = conflict.lines.iter().filter(|line| line.city != conflict.stays);
        let added = write.terms(moved.map(|line| (Role::Regret, line.regret())));
        let (lines, at) = (narrator.list(&cities), write.city(conflict.at));
        Line::new(narrator.say(msg!(
            "lesson-conflict",
            rows = side == Side::Rows,
            lines = lines,
            at = at
        )))
        .plain(" ")
        .then(Line::join(regrets, ", "))
        .plain(format!("; {} ", narrator.say(msg!("lesson-conflict-add"))))
        .then(added)
    }

    pub(super) fn cheapest_exits(&self, scene: Scene, rows: &Sum) -> Scene {
        scene
            .line(self.sum_line(rows))
            .line(self.lower_from([self.path_part(), self.minima_part(rows)]))
            .sentence(self.narrator.say(msg!("lesson-exits-why")))
            .showing(
                with_edge(self.remaining(), rows, true).mark(Mark::Chosen(Role::Road), cells(rows)),
            )
    }
}
