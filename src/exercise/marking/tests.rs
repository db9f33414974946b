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
fn a_remark_on_the_record_does_not_hide_the_node() {
    check(
        "five-cities",
        &[
            ("1: 13/12, new record", Correct),
            ("1-3: 13/13 terminal (record)", Correct),
            ("1-2: 12 — новый рекорд", Correct),
            ("1-2-4-3-5-1: 13/13 record", Correct),
            ("1-2-4-3-5-1 = 13, record", Correct),
            ("new record 1-2-4-3-5-1 = 13", Correct),
            ("1-5: 23/17, record", Wrong),
            ("record 1-2 = 12", Wrong),
        ],
    );
    for line in ["1-4: 24/18 hopeless", "1-4: 24/18 dead, record 13", "B(2,{3}) = 10 or so"] {
        let cause = marked("five-cities", line)[0].cause().unwrap();
        assert!(Language::En.say(&cause).contains("Put # before any other words"), "{line}");
    }
}

#[test]
fn lines_are_read_as_people_type_them() {
    let correct = [
        "В(2, {3}) = 5 + 6 = 11",
        "b ( 2 ; {3;4} )=min(5+2, 2+10)=7.",
        "B(2,{3,4}) = 7 →3",
        "B(2,{3,4}) = 7 (j = 3)",
        "3) B(2,∅) = 2  # given",
        "- B*({2,3},4) = 7",
        "B(2,{3}) = 11,0",
        "Маршрут: 1 → 3 → 2 → 4 → 1 = 8",
        "optimal tour 1—3—2—4",
        "1-3-2-4-1 = 3 + 2 + 2 + 1 = 8",
        "tour 3,2,4,1: 8",
        "Ответ: 8",
    ];
    check("four-cities", &correct.map(|line| (line, Correct)));
    let correct = [
        "1: 13/12",
        "root: 12",
        "1 -> 2 : 13 / 12, открыта",
        "1–4: 18 (dead)",
        "1-5: 23/4+11+1 = 16 мертвая",
    ];
    check("five-cities", &correct.map(|line| (line, Correct)));
    let unreadable = [
        "Anna, group 7",
        "B(2,{3}) =",
        "B(2,{3}) = 5 + 6",
        "B(9,{3}) = 1",
        "2-3: 4",
        "1-2: 13/12 maybe",
        "1-2-3",
    ];
    check("four-cities", &unreadable.map(|line| (line, Unreadable)));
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

#[test]
fn a_leaf_may_be_written_as_its_whole_tour() {
    for name in ["1-2-4-3", "1-2-4-3-5", "1-2-4-3-5-1"] {
        for (numbers, verdict) in [("13/13 terminal", Correct), ("14/14 terminal", Wrong)] {
            let line = &marked("five-cities", &format!("{name}: {numbers}"))[0];
            assert!(line.verdict() == verdict && !line.is_answer, "{line:#?}");
        }
    }
}

#[test]
fn a_bound_may_be_named_before_its_node() {
    let lines = [
        "оценка корня = 43 + 5 = 48",
        "Нижняя оценка корневой вершины: 48",
        "root lower bound = 48",
        "The lower bound of the root: 48",
        "нижняя оценка для множества (1,4) = 49",
        "lower bound for !(1,4): 58",
    ];
    check("little-1963", &lines.map(|line| (line, Correct)));
}

#[test]
fn littles_bounds_carry_and_take_their_arcs_in_any_order() {
    check("little-1963", &[("!(2,1) (1,4): 65", Correct), ("(2,1) (1,4): 51", Correct)]);
    check(
        "little-1963",
        &[
            ("root: 50", Wrong),
            ("(1,4): 51", Carried),
            ("!(1,4): 60", Carried),
            ("(1,4) !(2,1): 67", Carried),
            ("(1,4) (2,1): 99", Wrong),
        ],
    );
    // With its columns never reduced, the matrix itself differs from the method's.
    check("little-1963", &[("root: 43", Wrong), ("(1,4): 49", Correct), ("!(1,4): 53", Carried)]);
    check("little-1963", &[("root: 48", Correct), ("!(6,2): 48", Wrong), ("(6,2): 59", Carried)]);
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

#[test]
fn an_answer_may_be_worded_or_listed_by_arcs() {
    let lines = [
        ("Ответ: 1-3-2-4-1, длина 8", Correct),
        ("Answer: 1 → 3 → 2 → 4 → 1 (cost = 8)", Correct),
        ("1-3-2-4-1, length: 9", Wrong),
        ("маршрут (2,4), (1,3), (4,1), (3,2) = 8", Correct),
        ("tour (1,3) (3,1) (2,4) (4,2)", Wrong),
        ("ответ: стоимость 8", Correct),
        ("answer: 1324", Correct),
        ("So the best tour is 1-3-2-4-1 with cost 8", Correct),
        ("tour\u{a0}1-3-2-4-1\u{a0}with\u{a0}cost\u{a0}8", Correct),
        ("L = 3 + 2 + 2 + 1 = 8", Correct),
        ("Fmin = 9", Wrong),
        ("My answer: 1-3-2-4-1 = 8", Correct),
        ("Therefore, tour 1-3-2-4-1 = 9", Wrong),
        ("Таким образом, искомый маршрут — 1-3-2-4-1 длиной 8", Correct),
        ("начальный маршрут 1-2-3-4-1 = 11", Correct),
    ];
    check("four-cities", &lines);
    check("five-cities", &[("answer: 13", Correct)]);
    let prose = marked("four-cities", "Surely the tour is 1-3-2-4-1");
    assert_eq!(prose[0].findings[0].fault.id, "marking-no-claim");
}

#[test]
fn littles_nodes_may_be_written_as_textbooks_write_them() {
    let lines = [
        ("H = 48", Correct),
        ("H(1,4) = 48 + 1 = 49", Correct),
        ("H(1*,4*) = 58", Correct),
        ("(2,1): 51", Correct),
        ("(2,1)*: 65", Correct),
        ("(5,6): 55", Wrong),
    ];
    check("little-1963", &lines);
}

#[test]
fn a_tree_copied_by_its_labels_is_correct() {
    for name in ["little-1963", "little-backtrack", "arc-by-arc", "subtours"] {
        let scenario = builtins().iter().find(|one| one.name == name).unwrap().load().scenario;
        let (problem, limits) = (&scenario.problem, Limits::default());
        let plan = Plan::new(scenario.settings, problem, &limits).unwrap();
        let Ok(Run::Tree(tree)) = Run::new(problem, plan, &limits, &Monitor::default()) else {
            panic!("{name} grows no tree")
        };
        let write = crate::lesson::Notation(problem);
        let lines = tree.nodes().iter().map(|node| {
            let label = write.decision(node.decision()).filter(|_| node.parent().is_some());
            format!("{}: {}", label.unwrap_or("root".into()), write.cost(node.lower))
        });
        let lines: Vec<String> = lines.collect();
        check(name, &lines.iter().map(|line| (line.as_str(), Correct)).collect::<Vec<_>>());
    }
}

#[test]
fn words_round_the_notation_are_read() {
    let lines = [
        ("1: upper 13, lower 12", Correct),
        ("Node 1-2: 13 / 12 ★ open", Correct),
        ("◆ 1-3 13/13", Correct),
        ("1-4: LB=18 UB=24 pruned", Correct),
        ("Вершина 1-5: нижняя оценка 15", Wrong),
        ("The optimal tour is 1-2-4-3-5-1 with cost 13", Correct),
        ("Tour: 1 → 2 → 4 → 3 → 5 → 1 Cost: 14", Wrong),
        ("Оптимальный маршрут стоит 13", Correct),
        ("optimum = 2 + 11 = 13", Correct),
    ];
    check("five-cities", &lines);
    let sentence = marked("five-cities", "Приведение по строкам: 9 + 8 = 17");
    assert_eq!(sentence[0].findings[0].fault.id, "marking-no-claim");
}

#[test]
fn penalties_and_early_records_belong_to_littles_working() {
    let lines = [
        ("0: корень 35", Correct),
        ("(5,2): 0+6=6", Correct),
        ("(1,5): 0+1=1", Wrong),
        ("степень нуля (5,2) = 5", Wrong),
        ("(5,2) 35", Correct),
        ("!(5,2): 40", Carried),
        ("Node 3: with (4,3): 42", Correct),
        ("Вершина 5: с дугой (1,5): 43", Correct),
        ("1 → 5 → 2 → 4 → 3 → 1:  8 + 5 + 7 + 11 + 12 = 43", Correct),
        ("рекорд: 1-5-2-4-3-1 = 43", Correct),
        ("маршрут 1-2-3-4-5-1", Wrong),
        ("Ответ: 1-5-3-4-2-1 = 41", Correct),
    ];
    check("little-backtrack", &lines);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn littles_working_is_correct_by_its_labels_and_with_every_penalty(
        problem in problems(3..=6),
        order in prop::sample::select(Order::all()),
    ) {
        let settings = Settings { order: Some(order), ..Settings::default() }.with_method(Method::Little);
        let (problem, limits) = (Arc::new(problem), Limits::default());
        let plan = Plan::new(settings, &problem, &limits).unwrap();
        let Ok(Run::Tree(tree)) = Run::new(&problem, plan, &limits, &Monitor::default()) else { unreachable!() };
        prop_assume!(tree.nodes().len() < 60);
        let write = crate::lesson::Notation(&problem);
        let mut work = String::new();
        for (id, node) in tree.nodes().iter().enumerate() {
            if let Some(parent) = node.parent().filter(|_| id % 2 == 1) {
                for zero in tree.working(parent).reduction().unwrap().after.penalties() {
                    work += &format!("penalty {} = {}\n", write.arc(zero.road), write.cost(zero.total()));
                }
            }
            let label = write.decision(node.decision()).filter(|_| id > 0).unwrap_or("root".into());
            work += &format!("{label}: {}\n", write.cost(node.lower));
        }
        for line in AnswerKey::new(problem.clone(), settings, limits).mark(&work).lines {
            prop_assert_eq!(line.verdict(), Correct, "line {} of\n{}", line.number, work);
        }
    }
}

#[test]
fn a_bound_too_low_is_not_taken_for_a_penalty() {
    let lines = [
        ("root: 43", Wrong),
        ("penalty (1,4) = 10", Correct),
        ("(1,4): 44", Carried),
        ("!(1,4): 53", Carried),
        ("penalty (2,1) = 16", Correct),
    ];
    check("little-1963", &lines);
}

#[test]
fn a_penalty_is_judged_in_the_node_that_it_names_or_with_the_line_before() {
    let matrix = "- 14 9 21 7\n11 - 16 8 19\n6 13 - 17 10\n18 5 12 - 15\n9 20 8 14 -";
    let problem = crate::input::tests::sound(crate::input::tests::paste(matrix)).scenario.problem;
    let lines = [
        ("корень: 34", Correct),
        ("(4,2): 43", Correct),
        ("!(4,2): 48", Correct),
        ("степень (5,3) = 3", Wrong),
        ("степень (2,4) = 9", Correct),
        ("степень (5,3) = 3", Correct),
        ("степень (5,3) в вершине (4,2) = 2", Correct),
        ("penalty (5,3) in node (4,2) = 3", Wrong),
        ("степень нуля (5,3) в корне = 3", Correct),
        ("penalty (5,3) at the root: 2", Wrong),
        ("penalty (2,4) in (4,2) = 9", Unreadable),
        ("penalty (5,3) in (1,5) = 2", Unreadable),
    ];
    let work = lines.map(|line| line.0).join("\n");
    let marked = AnswerKey::new(problem, Settings::default(), Limits::default()).mark(&work).lines;
    assert_eq!(Vec::from_iter(marked.iter().map(MarkedLine::verdict)), lines.map(|line| line.1));
}

#[test]
fn constants_are_said_not_to_be_marked() {
    for line in marked("four-cities", "row constants = 3+2+1+1 = 7\nКонстанты строк: 3 2 1 1")
    {
        assert!(Language::En.say(&line.findings[0].fault).contains("constants are not marked"));
    }
}

#[test]
fn only_a_heading_is_left_out_for_naming_an_exercise() {
    let work = "Иванов, вариант 3\nвариант 1: 1-2-3-4-1 = 99\ntour 1-2-3-4-1 = 99 (exercise 3)";
    let numbers: Vec<usize> = marked("four-cities", work).iter().map(|line| line.number).collect();
    assert_eq!(numbers, [2, 3]);
}
