//! A cell of Bellman's table.

use super::{Quantity, verbatim};
use crate::exercise::Slip;
use crate::exercise::choices::all_least;
use crate::lesson::Notation;
use crate::method::Direction;
use crate::method::bellman::{Cell, Table, Term};
use crate::problem::{City, Cost, Problem};

/// A slip made all the way down is followed through sets up to this size.
const DEEPEST_HABIT: usize = 5;

/// The cell, worked out from the values that `known` gives for the smaller cells.
pub fn cell(
    problem: &Problem,
    table: &Table,
    cell: Cell,
    known: &dyn Fn(Cell) -> Cost,
) -> Quantity {
    let terms: Vec<Term> =
        table.terms(cell).map(|term| Term { rest_value: known(term.rest), ..term }).collect();
    let forward = table.direction() == Direction::Forward;
    let (write, direction) = (Notation(problem), table.direction());
    let sum = |arc: String, rest: String| {
        if forward { format!("{rest} + {arc}") } else { format!("{arc} + {rest}") }
    };
    let home = |city| table.road(city, problem.start());
    let rest = |rest: Cell| {
        if rest.set.is_empty() { write.entry(home(rest.city)) } else { write.cell(direction, rest) }
    };
    let least = |terms: Vec<String>| match &terms[..] {
        [] => write.entry(home(cell.city)),
        [only] => only.clone(),
        _ => format!("min({})", terms.join("; ")),
    };
    let symbols = terms.iter().map(|term| sum(write.entry(term.road), rest(term.rest)));
    let numbers = terms.iter().map(|term| sum(write.cost(term.cost), write.cost(term.rest_value)));
    let (city, start) = (problem.label(cell.city), problem.label(problem.start()));
    let cities = write.cities(cell.set.cities(), ", ");
    Quantity {
        name: verbatim(write.cell(direction, cell)),
        look: match terms.len() {
            ..=1 => msg!(
                "quantity-short-cell-look",
                forward = forward,
                city = city,
                cities = cities,
                start = start
            ),
            _ => msg!("quantity-cell-look", forward = forward, city = city, cities = cities),
        },
        formula: verbatim(least(symbols.collect())),
        numbers: verbatim(least(numbers.collect())),
        value: terms.iter().map(|term| term.total()).min().unwrap_or_else(|| table.value(cell)),
        slips: [slips(problem, &terms, cell, known), habits(problem, table, cell)].concat(),
    }
}

/// Slips made at every arc of the path, as by one who works a cell out from the matrix alone.
fn habits(problem: &Problem, table: &Table, cell: Cell) -> Vec<(Slip, Cost)> {
    fn cheapest(cell: Cell, arc: &dyn Fn(City, City) -> Cost, home: &dyn Fn(City) -> Cost) -> Cost {
        let by =
            |j| arc(cell.city, j) + cheapest(Cell { city: j, set: cell.set.without(j) }, arc, home);
        cell.set.cities().map(by).min().unwrap_or_else(|| home(cell.city))
    }
    if cell.set.len() > DEEPEST_HABIT {
        return Vec::new();
    }
    let straight = |i, j| {
        let (from, to) = table.road(i, j);
        problem.cost(from, to)
    };
    let turned = |i, j| straight(j, i);
    let turned_home = |city| turned(city, problem.start());
    vec![
        (Slip::Transposed, cheapest(cell, &turned, &turned_home)),
        (Slip::Transposed, cheapest(cell, &straight, &turned_home)),
        (Slip::NoWayHome, cheapest(cell, &straight, &|_| Cost::ZERO)),
    ]
}

/// Slips made in this cell's own minimum, the commonest first.
fn slips(
    problem: &Problem,
    terms: &[Term],
    cell: Cell,
    known: &dyn Fn(Cell) -> Cost,
) -> Vec<(Slip, Cost)> {
    let turned = |term: &Term| problem.cost(term.road.1, term.road.0) + term.rest_value;
    let transposed = terms.iter().map(turned).min().map(|cost| (Slip::Transposed, cost));
    if terms.len() < 2 {
        return Vec::from_iter(transposed);
    }
    let nearest = all_least(terms, |term| term.cost);
    let mut slips = Vec::from_iter(nearest.iter().map(|term| (Slip::Nearest, term.total())));
    slips.extend(transposed);
    let totals = terms.iter().filter_map(|term| term.total().finite());
    slips.extend(totals.max().map(|cost| (Slip::Maximum, cost)));
    for term in terms {
        let others = terms.iter().filter(|other| other != &term).map(|other| other.total());
        let others = others.fold(Cost::INFINITE, Cost::min);
        // A neighbour in the same column, whose set has another city in place of one.
        let Cell { city, set } = term.rest;
        let outside = problem.others().filter(|&other| !cell.set.contains(other));
        let sets =
            outside.flat_map(|added| set.cities().map(move |out| set.without(out).with(added)));
        let misread = sets.map(|set| others.min(term.cost + known(Cell { city, set })));
        slips.extend(misread.map(|cost| (Slip::WrongSubset, cost)));
    }
    slips
}
