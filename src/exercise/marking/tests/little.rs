//! Little's nodes and penalties.

use super::*;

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
