//! Simulated students. Each works a slip out from the costs by itself, and types the result.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;

use crate::exercise::{Recipe, generate};
use crate::input::{Scenario, builtins};
use crate::lesson::{Notation, Step};
use crate::method::bellman::{Cell, Term};
use crate::method::search::{Decision, Event, Lower, Phase, State};
use crate::method::{Bound, Keyword, Limits, Method, Monitor, Order, Plan, Settings, Upper};
use crate::problem::testing::{all_tours, problems, seeded};
use crate::problem::{Cost, Problem};

fn practice(scenario: &Scenario, settings: Settings) -> Option<Practice> {
    let plan = Plan::new(settings, &scenario.problem, &Limits::default()).ok()?;
    let lesson = Lesson::new(scenario, plan, &Limits::default(), &Monitor::default()).ok()?;
    Some(Practice::new(Arc::new(lesson), 0))
}

fn builtin(name: &str) -> Practice {
    let scenario = builtins().iter().find(|one| one.name == name).unwrap().load().scenario;
    practice(&scenario, scenario.settings).unwrap()
}

#[test]
fn a_run_goes_on_from_its_bookmark_at_every_question() {
    for name in ["four-cities", "five-cities", "little-1963", "subtours", "rhombus"] {
        play(&mut builtin(name), Language::En, |practice| {
            practice.help();
            let bookmark = practice.bookmark();
            assert_eq!(bookmark.is_some(), practice.tally.score.asked > 0);
            let Some(bookmark) = bookmark else { return };
            let resumed = Practice::resume(Arc::clone(&practice.lesson), &bookmark).unwrap();
            assert_eq!(resumed.question().unwrap().prompt, practice.question().unwrap().prompt);
            assert_eq!((resumed.tally(), resumed.hints()), (practice.tally(), practice.hints()));
        });
    }
}

/// Calls `student` at each question, and then gives the right answer if it is still open.
fn play(practice: &mut Practice, language: Language, mut student: impl FnMut(&mut Practice)) {
    while !practice.is_at_the_end() {
        let Some(question) = practice.question() else {
            practice.go_on();
            continue;
        };
        let (right, asked) =
            (language.say(&question.answer.spell(&practice.lesson)), practice.tally.score.asked);
        student(practice);
        if practice.tally.score.asked == asked {
            practice.answer(&right);
            assert!(
                matches!(practice.feedback().unwrap().tone, Tone::Right | Tone::Tied),
                "{right}"
            );
        }
    }
}

/// What one who makes just `slip` would answer to the open question, if it bears on that.
fn slipped(practice: &Practice, slip: Slip) -> Option<Answer> {
    let (lesson, question) = (&practice.lesson, practice.question()?);
    let problem: &Problem = lesson.problem();
    if let (Step::Cell(cell), Some(table), Answer::Cost(_)) =
        (lesson.step(practice.step), lesson.table(), &question.answer)
    {
        let terms: Vec<Term> = table.terms(cell).collect();
        let (i, totals) = (cell.city, terms.iter().map(|term| term.total()));
        return Some(Answer::Cost(match slip {
            Slip::Transposed => {
                terms.iter().map(|term| problem.cost(term.rest.city, i) + term.rest_value).min()?
            }
            Slip::NoWayHome if terms.len() == 1 => terms[0].cost,
            Slip::Nearest => terms.iter().min_by_key(|term| term.cost)?.total(),
            Slip::Maximum => totals.max()?,
            Slip::WrongSubset if terms.len() == 2 => {
                let misread = Cell { city: terms[0].rest.city, set: [i].into_iter().collect() };
                (terms[0].cost + table.value(misread)).min(terms[1].total())
            }
            _ => return None,
        }));
    }
    let (Step::Search(event), tree) = (lesson.step(practice.step), lesson.tree()?) else {
        return None;
    };
    let (Event::Take(id) | Event::Split(id) | Event::Make(id, _)) = event;
    let (node, working) = (&tree.nodes()[id], tree.working(id));
    let asks_lower = matches!(event, Event::Make(_, Phase::Judge)) && practice.waiting.len() == 2;
    let path = problem.path_cost(&working.constraints.path);
    let lower = |cost: Cost| asks_lower.then_some(Answer::Cost(cost));
    match (slip, &working.lower, event) {
        (Slip::DeadBranched, _, Event::Take(_)) => {
            let dead =
                |&id: &usize| tree.nodes()[id].state_at(practice.step - 1) == Some(State::Dead);
            (0..tree.nodes().len()).find(dead).map(Answer::Node)
        }
        (Slip::Swapped, ..) => lower(node.upper),
        (Slip::NoPathCost, Lower::Conflict { .. }, _) => lower(working.own_lower - path),
        (Slip::NoConflict, Lower::Conflict { rows, columns, .. }, _) => {
            lower(path + rows.minima.max(columns.minima))
        }
        (Slip::SmallerSum, Lower::Conflict { rows, columns, .. }, _) => {
            let smaller = if rows.minima < columns.minima { rows } else { columns };
            lower(path + smaller.minima + smaller.conflict)
        }
        (Slip::ColumnsNotReduced, Lower::Reduced { reduction, .. }, _)
            if !matches!(node.decision(), Decision::Exclude(_)) =>
        {
            lower(node.lower - reduction.column_constants.iter().copied().sum())
        }
        (Slip::OnlyReverse, _, Event::Make(_, Phase::Cut)) => match node.decision() {
            Decision::Include((from, to)) => Some(Answer::Arc((to, from))),
            _ => None,
        },
        _ => None,
    }
}

#[test]
fn a_student_who_makes_just_one_slip_gets_it_named() {
    use Slip::*;
    let students = [
        (Method::BellmanBackward, &[Transposed, NoWayHome, Nearest, Maximum, WrongSubset][..]),
        (Method::BranchAndBound, &[NoPathCost, NoConflict, SmallerSum, Swapped, DeadBranched]),
        (Method::Little, &[ColumnsNotReduced, OnlyReverse]),
    ];
    for (method, slips) in students {
        let settings = Settings { method: Some(method), ..Settings::default() };
        let scenarios =
            generate(&Recipe { cities: 5, settings, ..Recipe::default() }, 12, 6, || {}).unwrap();
        for &slip in slips {
            let mut named = 0;
            for scenario in &scenarios {
                let mut practice = practice(scenario, settings).unwrap();
                play(&mut practice, Language::En, |practice| {
                    let question = practice.question().unwrap();
                    let Some(answer) =
                        slipped(practice, slip).filter(|answer| !question.accepts(answer))
                    else {
                        return;
                    };
                    assert!(
                        question.slips.contains(&(slip, answer.clone())),
                        "{slip:?} at {:?}",
                        question.prompt
                    );
                    practice.answer(&Language::En.say(&answer.spell(&practice.lesson)));
                    assert!(
                        Language::En
                            .say(&practice.feedback().unwrap().message)
                            .contains(&Language::En.say(&slip.name())),
                        "{slip:?}: {:?}",
                        practice.feedback()
                    );
                    named += 1;
                });
                assert_eq!(
                    practice.tally.score.right < practice.tally.score.asked,
                    practice.tally.slips.keys().any(|cause| cause.contains(&slip))
                );
            }
            assert!(named >= 3, "{slip:?} was made {named} times");
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_student_who_makes_no_slip_scores_in_full_under_any_tie_break(
        problem in problems(2..=5),
        method in prop::sample::select(Method::all()),
        bound in prop::sample::select(Bound::all()),
        upper in prop::sample::select(Upper::all()),
        order in prop::sample::select(Order::all()),
        language in prop::sample::select(&Language::ALL[..]),
        keep_ties: Option<bool>,
    ) {
        let settings = Settings { method: None, bound: Some(bound), upper: Some(upper), order: Some(order), keep_ties };
        let Some(mut practice) = practice(&Scenario::new(problem), settings.with_method(method)) else { return Ok(()) };
        play(&mut practice, language, |practice| {
            let question = practice.question().unwrap();
            for message in question.hints.iter().chain(&question.known).chain([&question.prompt]) {
                assert!(!language.say(message).is_empty());
            }
            practice.scene(language);
            if let Some(other) = question.tied.last() {
                practice.answer(&language.say(&other.spell(&practice.lesson)));
            }
        });
        prop_assert_eq!(practice.tally.score.right, practice.tally.score.asked);
        prop_assert!(practice.tally.slips.is_empty());
    }
}

#[test]
fn every_method_has_questions() {
    let scenario = builtin("five-cities").lesson.scenario().clone();
    for &method in Method::all() {
        let mut practice = practice(&scenario, Settings::default().with_method(method)).unwrap();
        play(&mut practice, Language::En, |_| {});
        assert!(practice.whole_score().is_some_and(|score| score.percent() == 100), "{method:?}");
    }
}

#[test]
fn any_optimal_tour_is_accepted_and_the_lesson_says_which_it_goes_on_with() {
    let scenario = builtin("ties").lesson.scenario().clone();
    let (write, tours) = (Notation(&scenario.problem), all_tours(&scenario.problem));
    let mut told = BTreeSet::new();
    for tour in &tours {
        let mut practice = practice(&scenario, Settings::default()).unwrap();
        play(&mut practice, Language::En, |practice| {
            if matches!(practice.question().unwrap().answer, Answer::Tour(_)) {
                practice.answer(&write.path(tour.cities()));
                let feedback = practice.feedback().unwrap();
                assert_eq!(feedback.tone != Tone::Wrong, tour.cost() == tours[0].cost());
                told.insert(feedback.message.id);
            }
        });
    }
    assert_eq!(told, BTreeSet::from(["practice-right", "practice-tie", "practice-wrong"]));
}

#[test]
fn typos_are_free_and_hints_come_in_stages() {
    let mut practice = builtin("four-cities");
    practice.go_on();
    practice.answer("1l");
    practice.answer("x");
    assert_eq!(practice.feedback().unwrap().tone, Tone::Typo);
    practice.answer("2 + 2 = 4");
    assert_eq!(practice.tally.score, Score { right: 1, asked: 1 });

    practice.go_on();
    let mut hints = Vec::new();
    for _ in 0..3 {
        practice.help();
        hints.push(Language::En.say(practice.hints().last().unwrap()));
    }
    assert_eq!(hints[1..], ["s(4,2) + s(2,1)", "5 + 2 = ?"]);
    practice.help();
    assert_eq!((practice.tally.score, practice.tally.shown), (Score { right: 1, asked: 2 }, 1));

    practice.go_on();
    practice.answer("999.5");
    assert_eq!((practice.feedback().unwrap().tone, practice.tally.slips.len()), (Tone::Wrong, 0));
}

#[test]
fn an_arc_is_read_with_whatever_the_comma_key_gives() {
    for comma in [".", "б", "ю"] {
        let mut arcs = 0;
        play(&mut builtin("little-1963"), Language::Ru, |practice| {
            let right =
                Language::Ru.say(&practice.question().unwrap().answer.spell(&practice.lesson));
            if let Some(arc) = right
                .strip_prefix('(')
                .filter(|_| matches!(practice.question().unwrap().answer, Answer::Arc(_)))
            {
                practice.answer(&arc.trim_end_matches(')').replace(',', comma));
                assert_eq!(practice.feedback().unwrap().tone, Tone::Right, "{arc}");
                arcs += 1;
            }
        });
        assert!(arcs > 0);
    }
}

#[test]
fn a_state_that_another_greedy_tour_gives_is_right_too() {
    // In node 1-4 the walk may also go 1-4-3-2-5-1, which costs 18 and meets the lower bound.
    let mut ties = Vec::new();
    play(&mut builtin("five-cities"), Language::En, |practice| {
        let question = practice.question().unwrap();
        if question.answer == Answer::State(State::Dead) {
            ties.push(question.accepts(&Answer::State(State::Terminal)));
        }
    });
    assert_eq!(ties[..2], [true, false]);
}

#[test]
fn where_the_sums_tie_the_hint_points_to_both_sides() {
    let mut ties = 0;
    play(&mut builtin("five-cities"), Language::En, |practice| {
        let question = practice.question().unwrap();
        let is_a_tie = Language::En.say(&question.prompt).contains("sums are equal");
        assert_eq!(Language::En.say(&question.hints[0]).contains("take the larger"), is_a_tie);
        ties += usize::from(is_a_tie);
    });
    assert!(ties > 0);
}

#[test]
fn the_question_of_a_childs_bound_recalls_its_parents() {
    let mut recalled = Vec::new();
    play(&mut builtin("five-cities"), Language::En, |practice| {
        let known = practice.question().unwrap().known.iter().map(|known| Language::En.say(known));
        recalled.extend(known.filter(|known| known.contains("parent's")));
    });
    assert_eq!(recalled.len(), 7, "every node but the root");
    assert!(recalled.iter().all(|known| known.contains("12")));
}

#[test]
fn a_sum_needs_no_total() {
    for (typed, tone) in [
        ("2+2", Tone::Right),
        ("(4-2)+(4 − 2)", Tone::Right),
        ("min(2+2, 9)", Tone::Right),
        ("2 + 3", Tone::Wrong),
        ("5 + 0.5", Tone::Wrong),
        ("2 + -", Tone::Wrong),
        ("-4", Tone::Typo),
        ("2 +", Tone::Typo),
    ] {
        let mut practice = builtin("four-cities");
        practice.go_on();
        practice.answer(typed);
        assert_eq!(practice.feedback().unwrap().tone, tone, "{typed}");
    }
}

#[test]
fn a_wrong_list_is_told_where_it_goes_wrong() {
    let mut practice = builtin("little-1963");
    practice.go_on();
    practice.answer("16 1 0 15 5 5");
    assert!(Language::En.say(&practice.feedback().unwrap().message).contains("number 4"));
}

#[test]
fn a_terminal_node_called_dead_is_explained() {
    let mut named = 0;
    play(&mut builtin("five-cities"), Language::En, |practice| {
        if practice.question().unwrap().answer == Answer::State(State::Terminal) {
            practice.answer("dead");
            named += practice.tally.slips[&vec![Slip::TerminalMissed]];
        }
    });
    assert!(named > 0);
}
