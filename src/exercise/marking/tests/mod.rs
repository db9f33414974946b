mod little;
mod reading;

use std::sync::Arc;

use proptest::prelude::*;

use super::Verdict::{Carried, Correct, Unreadable, Wrong};
use super::*;
use crate::exercise::quantity::route;
use crate::input::builtins;
use crate::language::Language;
use crate::lesson::names::state_name;
use crate::method::{Bound, Keyword, Limits, Method, Monitor, Order, Plan, Run, Settings, Upper};
use crate::problem::testing::{problems, seeded};

fn marked(scenario: &str, work: &str) -> Vec<MarkedLine> {
    let scenario = builtins().iter().find(|one| one.name == scenario).unwrap().load().scenario;
    AnswerKey::new(scenario.problem, scenario.settings, Limits::default()).mark(work).lines
}

#[track_caller]
fn check(scenario: &str, lines: &[(&str, Verdict)]) {
    let work: Vec<&str> = lines.iter().map(|line| line.0).collect();
    let marked = marked(scenario, &work.join("\n"));
    assert_eq!(marked.len(), lines.len());
    for (line, (_, verdict)) in marked.iter().zip(lines) {
        assert_eq!(line.verdict(), *verdict, "{line:#?}");
    }
}

#[test]
fn a_mistake_in_the_table_is_counted_once() {
    check(
        "four-cities",
        &[
            ("B(3,{4}) = 3", Wrong),
            ("B(2,{3,4}) = 8", Carried),
            ("B(3,{2,4}) = 5", Correct),
            ("B(4,{2,3}) = 2", Wrong),
            ("B(1,{2,3,4}) = 6", Carried),
            ("tour 1-4-3-2-1 = 6", Carried),
            ("optimum = 6", Carried),
            ("tour 1-2-3-4-1 = 11", Wrong),
        ],
    );
}

#[test]
fn a_tour_is_checked_three_ways() {
    let work = ["tour 1-3-2-1 = 7", "tour 1-3-2-4-1 = 7", "tour 1-4-2-3-1 = 20", "no tour"];
    let marked = marked("four-cities", &work.join("\n"));
    let faults: Vec<&str> = marked.iter().map(|line| line.findings[0].fault.id).collect();
    assert_eq!(
        faults,
        ["marking-no-tour", "marking-should-be", "marking-not-optimal", "marking-should-be"]
    );
    assert_eq!(marked[1].slips(), [Slip::NoWayHome]);
    check("no-tour", &[("no tour", Correct), ("optimum = 9", Wrong)]);
}

#[test]
fn slips_in_a_node_are_named() {
    let cases = [
        ("five-cities", "1: 13/10", Slip::NoConflict),
        ("five-cities", "1: 9", Slip::SmallerSum),
        ("five-cities", "1-5: 12", Slip::NoPathCost),
        ("five-cities", "1-4: 18/24", Slip::Swapped),
        ("five-cities", "1-4: 24/18 open", Slip::RecordIgnored),
        ("five-cities", "1: 13/12\n1-4: 24/18\n1-4-2: 24", Slip::DeadBranched),
        ("little-1963", "root: 43", Slip::ColumnsNotReduced),
        ("little-1963", "(1,4) (2,1): 49", Slip::OnlyReverse),
        ("little-1963", "!(1,4): 10", Slip::NoParentBound),
    ];
    for (scenario, work, slip) in cases {
        let line = marked(scenario, work).pop().unwrap();
        assert!(line.verdict() == Wrong && line.slips().contains(&slip), "{line:#?}");
    }
    assert_eq!(marked("five-cities", "1: 10")[0].findings[0].fault.id, "marking-weaker");
}

#[test]
fn a_slip_that_explains_both_bounds_is_named_alone() {
    // The path 1-5-4 costs 15, which is also the gap between its bounds, 54 and 39.
    let matrix = "- 15 16 14 1\n14 - 4 17 18\n12 19 - 7 16\n8 8 6 - 13\n13 17 9 14 -";
    let problem = crate::input::tests::sound(crate::input::tests::paste(matrix)).scenario.problem;
    let key = AnswerKey::new(problem, Settings::default(), Limits::default());
    assert_eq!(key.mark("1-5-4: 39/54").lines[0].slips(), [Slip::Swapped]);
    assert!(key.mark("1-5-4: 39/39").lines[0].slips().contains(&Slip::NoPathCost));
}

#[test]
fn a_miscounted_bound_excuses_the_cost_of_its_own_tour_only() {
    check("five-cities", &[("1: 12/12", Wrong), ("tour 1-2-4-3-5-1 = 12", Carried)]);
    check("five-cities", &[("1: 12/12", Wrong), ("tour 1-2-3-4-5-1 = 12", Wrong)]);
}

#[test]
fn a_leaf_without_its_way_home_is_not_called_a_valid_bound() {
    // 1-2-4-3-5 costs 11, and the way home 2.
    let line = &marked("five-cities", "1-2-4-3: 11/11 terminal")[0];
    assert_eq!(line.findings[0].fault.id, "marking-both-bounds");
    assert!(line.slips().contains(&Slip::NoWayHome), "{line:#?}");
}

#[test]
fn a_carried_answer_names_the_node_that_lost_the_optimum() {
    let line = marked("little-1963", "(1,4): 99\ntour 1-2-3-4-5-6-1").pop().unwrap();
    assert_eq!(line.verdict(), Wrong, "99 is no reason to settle for 124");
    let line = marked("little-1963", "(1,4): 200\ntour 1-2-3-4-5-6-1").pop().unwrap();
    assert_eq!(line.verdict(), Carried);
    assert!(Language::En.say(&line.findings[0].fault).contains("node (1,4) lost it"));
}

/// The method's own run, as a student would write it down.
fn written(problem: &Problem, run: &Run, last_states: bool) -> Vec<String> {
    let mut lines = Vec::new();
    match run {
        Run::Bellman(table) => lines.extend((0..table.filled()).map(|index| {
            let cell = table.order().cell(index);
            format!(
                "{} = {}",
                crate::lesson::Notation(problem).cell(table.direction(), cell),
                problem.amount(table.value(cell))
            )
        })),
        Run::Tree(tree) => lines.extend(tree.nodes().iter().enumerate().map(|(id, node)| {
            let state =
                if last_states { node.state } else { node.state_at(node.judged()).unwrap() };
            let place = Place::of_node(tree.search().rule, tree.constraints(id)).spell(problem);
            let [upper, lower] = [node.upper, node.lower].map(|cost| problem.amount(cost));
            format!("{place}: {upper}/{lower} {}", Language::Ru.say(&state_name(state)))
        })),
        _ => {}
    }
    let tour = run.outcome().tour;
    lines.extend(tour.map(|tour| {
        format!("tour {} = {}", route(problem, tour.cities()), problem.amount(tour.cost()))
    }));
    lines
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_methods_own_working_is_correct_in_any_order_of_search(
        problem in problems(2..=6),
        method in prop::sample::select(Method::all()),
        bound in prop::sample::select(Bound::all()),
        upper in prop::sample::select(Upper::all()),
        [order, expected] in prop::array::uniform2(prop::sample::select(Order::all())),
        last_states: bool,
    ) {
        let settings = Settings { bound: Some(bound), upper: Some(upper), order: Some(order), ..Settings::default() };
        let (problem, settings, limits) = (Arc::new(problem), settings.with_method(method), Limits::default());
        let Ok(run) = Run::new(&problem, Plan::unchecked(method, settings), &limits, &Monitor::default()) else { return Ok(()) };
        let order = if method == Method::Assignment { order } else { expected };
        let key = AnswerKey::new(Arc::clone(&problem), Settings { order: Some(order), ..settings }, limits);
        let work = written(&problem, &run, last_states).join("\n");
        let marked = key.mark(&work);
        for line in marked.lines {
            prop_assert_eq!(line.verdict(), Correct, "{:?}\n{}", line, work);
        }
        if let Some(extent) = marked.extent.filter(|_| order == settings.order.unwrap_or(order)) {
            prop_assert_eq!(extent.written, extent.whole, "{}", work);
        }
        prop_assert!(key.runs() <= 1);
    }

    #[test]
    fn no_line_makes_the_marking_fail(
        problem in problems(2..=5),
        method in prop::sample::select(Method::all()),
        lines in prop::collection::vec(
            r"(1(-[1-5]){0,4}|(!?\([1-5],[1-5]\) ?){1,5}|B\*?\([1-5],\{[1-5,]{0,5}\}\)|tour [1-5]{2,5}|\PC{0,6}) ?[:=] ?((inf|[0-9]{1,2})/)?(inf|[0-9.]{1,2}|9{18})( open| dead| closed| terminal| →2)?",
            1..40,
        ),
    ) {
        let settings = Settings { method: Some(method), ..Settings::default() };
        let marked = Marked { file: String::new(), work: Ok(AnswerKey::new(Arc::new(problem), settings, Limits::default()).mark(&lines.join("\n"))) };
        for language in Language::ALL {
            marked.write_report(&mut Vec::new(), language).unwrap();
        }
        prop_assert!(marked.marked_lines().iter().all(|line| line.expected.is_some() == (line.verdict() != Unreadable)));
    }
}
