//! The papers for a set of exercises, all of one size and for one method. There is at least one.

use super::Pen;
use super::sheet::Sheet;
use crate::exercise::marking::sample_lines;
use crate::export::document::{Cell, Document, Line, Look, Table};
use crate::lesson::names;
use crate::method::{Bound, Rule, Run, Status, optimum_if_cheap};
use crate::problem::{Cost, Tour};

/// The key has the whole table of an exercise with up to so many cities.
const MOST_CITIES_WITH_TABLES: usize = 7;

pub fn exercise_sheet(exercises: &[Pen]) -> Document {
    let pen = exercises[0];
    let mut sheet = Sheet::new(pen, &|_, _| ());
    sheet.section(msg!("export-problem"));
    sheet.tell([sheet.task()]);
    sheet.section(msg!("export-method"));
    sheet.rules();
    sheet.section(msg!("export-typed-work"));
    sheet.tell([msg!("export-hand-in")]);
    let samples = sample_lines(Some(pen.lesson.plan().method()), pen.problem.size());
    for sample in [msg!("export-sample-heading")].into_iter().chain(samples) {
        sheet.formula(Line::plain(pen.words(sample)));
    }
    sheet.section(msg!("export-exercises"));
    sheet.tables(
        exercises.iter().map(|pen| Table { caption: Line::strong(pen.title()), ..pen.costs() }),
    );
    sheet.finish(pen.words(msg!("export-untitled")), pen.method())
}

/// All the answers in one table, then each exercise's bounds and tree, or its table, to mark by.
pub fn answer_key(exercises: &[Pen], seed: u64) -> Document {
    let pen = exercises[0];
    let mut sheet = Sheet::new(pen, &|_, _| ());
    sheet.tell([msg!("export-seed", seed = seed.to_string())]);
    sheet.tables([answers(exercises)]);
    sheet.tell(pen.lesson.tree().map(|tree| pen.tree_legend(tree, pen.step)));
    let rule = pen.lesson.tree().map(|tree| tree.search().rule);
    if matches!(rule, Some(Rule::Cities { bound: Bound::Conflict, .. })) {
        sheet.tell([msg!("export-figures-legend")]);
    }
    for &pen in exercises {
        sheet.pen = pen;
        match pen.lesson.run() {
            Run::Tree(tree) => {
                sheet.subsection(Line::plain(pen.title()));
                sheet.figures_to_mark_by(tree);
                sheet.tree(tree, pen.step, Line::plain(pen.title()));
            }
            Run::Bellman(table) if pen.problem.size() <= MOST_CITIES_WITH_TABLES => {
                sheet.subsection(Line::plain(pen.title()));
                sheet.tables([pen.subproblem_table(table, pen.step, usize::MAX)]);
            }
            _ => {}
        }
    }
    sheet.finish(pen.words(msg!("export-answer-key")), pen.method())
}

fn answers(exercises: &[Pen]) -> Table {
    let first = exercises[0];
    let is_greedy = first.lesson.outcome().status == Status::Heuristic;
    let last = if is_greedy { msg!("export-optimum") } else { msg!("export-work") };
    let heads = [msg!("export-exercise"), msg!("export-tour"), msg!("export-cost"), last];
    let mut table = Table::with_heads(heads.map(|head| first.say(head)));
    for (pen, number) in exercises.iter().zip(1..) {
        let outcome = pen.lesson.outcome();
        let last = match is_greedy {
            true => pen.value(
                optimum_if_cheap(&pen.lesson.scenario().problem).unwrap_or(Cost::INFINITE),
                Look::Plain,
            ),
            false => pen.say(names::work_done(outcome.work)),
        };
        table.rows.push(vec![
            Cell::head(Line::plain(number)),
            Line::plain(pen.write.path(outcome.tour.as_ref().map_or(&[], Tour::cities))).into(),
            pen.value(outcome.cost(), Look::Strong).into(),
            last.into(),
        ]);
    }
    table
}
