//! The making of a node: its tour, the parts of its lower bound, and its state.

use super::{Answer, Question, reduction};
use crate::exercise::Slip;
use crate::exercise::quantity::{self, Site, Standing, greedy_tours};
use crate::lesson::Notation;
use crate::method::Search;
use crate::method::nearest::unvisited;
use crate::method::search::{Lower, NodeId, Phase, Side, Sum, Tree};
use crate::problem::{City, Cost, Problem, Tour};

pub fn phase(
    problem: &Problem,
    tree: &Tree,
    id: NodeId,
    phase: Phase,
    step: usize,
) -> Vec<Question> {
    let site = Site::in_tree(problem, tree, id);
    let path = &site.working.constraints.path;
    match (phase, &site.working.lower) {
        (Phase::Sweep, _) => Vec::from_iter(sweep(problem, tree, step)),
        (Phase::Upper, _) => upper(&site),
        (Phase::Minima, Lower::Conflict { rows, columns, .. }) => {
            [(rows, columns), (columns, rows)]
                .map(|(sum, other)| Question::of(quantity::minima(problem, path, sum, other)))
                .into()
        }
        (Phase::Cut, &Lower::Reduced { forbidden: Some(road), .. }) => {
            vec![reduction::cut(&site, road)]
        }
        (Phase::Rows, Lower::Reduced { reduction, .. }) => {
            vec![reduction::constants(problem, reduction, Side::Rows)]
        }
        _ => {
            let (lower, upper, single) = (site.lower_bound(), site.upper_bound(), site.is_single());
            // The record on show. The node's own tour cannot change its state by becoming the record.
            let standing = Standing { lower, upper, single, record: tree.record_cost(step - 1) };
            let mut questions = lower_bound(&site);
            // Another tie-break of the greedy rule gives another upper bound, and so perhaps a state.
            let state_with = |upper| Standing { upper, ..standing }.state(tree.search());
            let tied = site.greedy_upper_bounds().map(state_with).map(Answer::State).collect();
            questions.push(Question { tied, ..state(problem, tree.search(), standing) });
            questions
        }
    }
}

fn upper(site: &Site) -> Vec<Question> {
    let (problem, path) = (site.problem, &site.working.constraints.path);
    let (write, tours) = (Notation(problem), greedy_tours(problem, path));
    let (last, left) = (path[path.len() - 1], unvisited(problem, path));
    let entry = |&to: &City| {
        format!("{} = {}", write.entry((last, to)), write.cost(problem.cost(last, to)))
    };
    let hints = [
        msg!("ask-leg-look", city = write.city(last)),
        msg!("ask-greedy-formula", start = write.start()),
        msg!("ask-greedy-numbers", entries = left.iter().map(entry).collect::<Vec<_>>().join(", ")),
    ];
    let answer = |tour: &Option<Tour>| {
        tour.as_ref().map_or(Answer::Stuck, |tour| Answer::Tour(tour.cities().to_vec()))
    };
    let by_columns = quantity::walk_by_columns(problem, path);
    let finish = Question::new(msg!("ask-greedy"), answer(&site.working.tour), hints)
        .or(tours.iter().map(answer))
        .slipping(by_columns.map(|tour| (Slip::Transposed, answer(&Some(tour)))));
    let cost = site.working.tour.as_ref().map(|tour| {
        Question::of(site.upper())
            .knowing(msg!("ask-greedy-known", tour = write.path(tour.cities())))
            .or(tours.iter().flatten().map(|tied| Answer::Cost(tied.cost())))
    });
    [finish].into_iter().chain(cost).collect()
}

/// The parts that this step finds, and then the bound.
fn lower_bound(site: &Site) -> Vec<Question> {
    let (write, lower) = (Notation(site.problem), Question::of(site.lower()));
    // At every child, not only where it matters: that would give the answer away.
    let floor = (!site.decisions.is_empty())
        .then(|| msg!("ask-parent-known", parent = write.cost(site.inherited)));
    match &site.working.lower {
        Lower::Conflict { rows, columns, side } if site.lower_bound().is_finite() => {
            let (sum, other): (&Sum, &Sum) =
                if *side == Side::Rows { (rows, columns) } else { (columns, rows) };
            let sums = msg!(
                "ask-sums-known",
                rows = write.cost(rows.minima),
                columns = write.cost(columns.minima)
            );
            let mut conflict =
                Question::of(quantity::conflict(site.problem, sum, other)).knowing(sums.clone());
            conflict.prompt = msg!("ask-conflict", equal = rows.minima == columns.minima);
            let parts =
                msg!("ask-conflict-known", sums = sums, conflict = write.cost(sum.conflict));
            let known = match floor {
                Some(floor) => msg!("ask-both-known", one = parts, other = floor),
                None => parts,
            };
            vec![conflict, lower.knowing(known)]
        }
        Lower::SingleTour => vec![Question { prompt: msg!("ask-single"), ..lower }],
        Lower::Reduced { reduction, .. } => reduction::lower_bound(site, reduction, lower),
        Lower::Assignment(_) => vec![Question { prompt: msg!("ask-assignment"), ..lower }],
        _ => vec![Question { known: floor, ..lower }],
    }
}

fn state(problem: &Problem, search: Search, standing: Standing) -> Question {
    let compare = |one: Cost, other: Cost| {
        let sign = ["<", "=", ">"][(one.cmp(&other) as i8 + 1) as usize];
        format!("{} {sign} {}", problem.amount(one), problem.amount(other))
    };
    let Standing { lower, upper, record, .. } = standing;
    let hints = match search.has_upper_bounds() {
        true => [
            msg!("ask-state-look"),
            msg!("ask-state-formula", ties = search.keep_ties),
            msg!(
                "ask-state-numbers",
                upper = compare(lower, upper),
                record = compare(lower, record)
            ),
        ],
        false => [
            msg!("ask-bare-state-look"),
            msg!("ask-bare-state-formula", ties = search.keep_ties),
            msg!(
                "ask-bare-state-numbers",
                tour = upper.is_finite(),
                record = compare(lower, record)
            ),
        ],
    };
    Question::new(msg!("ask-state"), Answer::State(standing.state(search)), hints)
        .knowing(msg!("ask-state-known", numbers = standing.numbers(problem, search)))
        .slipping(
            standing.slips(search).into_iter().map(|(slip, state)| (slip, Answer::State(state))),
        )
}

fn sweep(problem: &Problem, tree: &Tree, step: usize) -> Option<Question> {
    const BOUNDS_LISTED: usize = 20;
    let record = tree.records_by(step).last()?;
    let (cost, open) = (problem.amount(record.tour.cost()), tree.open_at(step - 1, BOUNDS_LISTED));
    let bounds = quantity::joined(problem, open.iter().map(|&id| tree.nodes()[id].lower), ", ");
    let hints = [
        msg!("ask-sweep-look"),
        msg!("ask-sweep-formula", ties = tree.search().keep_ties),
        msg!("ask-sweep-numbers", bounds = bounds),
    ];
    Some(Question::new(
        msg!("ask-sweep", record = cost),
        Answer::Count(record.killed().len()),
        hints,
    ))
}
