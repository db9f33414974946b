use proptest::prelude::*;

use super::*;
use crate::input::{NodeStep, Note, Place, Scenario, builtins};
use crate::language::{Language, Text};
use crate::method::tests::plans;
use crate::method::{Limits, Method, Monitor, Plan, Settings};
use crate::problem::testing::{problems, seeded};

fn lesson(scenario: &Scenario, plan: Plan) -> Lesson {
    Lesson::new(scenario, plan, &Limits::default(), &Monitor::default()).unwrap()
}

fn builtin(name: &str, method: Method) -> Lesson {
    let scenario = builtins().iter().find(|one| one.name == name).unwrap().load().scenario;
    lesson(&scenario, Plan::unchecked(method, Settings::default()))
}

fn formula(lesson: &Lesson, place: &str) -> Vec<String> {
    let step = lesson.step_of(&Place::parse(place, lesson.problem()).unwrap()).unwrap();
    lesson.scene(step, Language::En).formula.iter().map(Line::text).collect()
}

#[test]
fn a_tie_of_the_sums_works_out_both_conflicts() {
    assert_eq!(
        formula(&builtin("five-cities", Method::BranchAndBound), "1-3"),
        [
            "rows 4 and 5 want column 1: regrets 3−2=1, 6−2=4; add 1",
            "columns 4 and 5 want row 2: regrets 4−1=3, 4−2=2; add 2",
            "the sums tie; conflict in the rows = 1, in the columns = 2 ✓",
            "lower = path 4 + column minima 7 + conflict 2 = 13",
        ]
    );
}

#[test]
fn formulas_read_as_on_paper() {
    let table = builtin("four-cities", Method::BellmanBackward);
    assert_eq!(formula(&table, "B(2,{3})"), ["B(2,{3}) = s(2,3) + s(3,1) = 5 + 6 = 11"]);
    assert_eq!(
        formula(&table, "B(2,{3,4})"),
        [
            "B(2,{3,4}) = min s(2,3) + B(3,{4}) = 5 +  2 =  7 ✓",
            "                 s(2,4) + B(4,{3}) = 2 + 10 = 12"
        ]
    );
    assert_eq!(
        formula(&builtin("five-cities", Method::BranchAndBound), "1-5"),
        [
            "rows 2 and 5 want column 4: regrets 5−1=4, 7−6=1; add 1",
            "lower = path 4 + row minima 11 + conflict 1 = 16"
        ]
    );
}

#[test]
fn every_builtin_runs_to_its_end_and_shows_each_note_once() {
    for scenario in builtins().iter().map(|builtin| builtin.load().scenario) {
        let plan = Plan::new(scenario.settings, &scenario.problem, &Limits::default()).unwrap();
        let lesson = lesson(&scenario, plan);
        let mut unseen = scenario.notes.clone();
        for step in 0..=lesson.last_step() {
            for language in Language::ALL {
                let scene = lesson.scene(step, language);
                assert!(!scene.title.is_empty() && !scene.prose.is_empty());
                assert!(theory(language).contains(&format!("{{#{}}}", scene.topic.id())));
            }
            for note in lesson.notes_at(step) {
                assert_ne!(note.text.get(Language::En), note.text.get(Language::Ru));
                unseen.remove(unseen.iter().position(|other| other == note).unwrap());
            }
        }
        assert_eq!(unseen, [], "{:?}", scenario.title);
    }
}

#[test]
fn a_note_finds_its_node_by_the_label_and_its_step_by_name() {
    let note = |at: &str, step, lesson: &Lesson| {
        let at = Place::parse(at, lesson.problem()).unwrap();
        lesson.step_of_note(&Note { at, step, text: Text::Plain(String::new()) })
    };
    let little = builtin("little-1963", Method::Little);
    let steps = [NodeStep::Forbid, NodeStep::Rows, NodeStep::Lower]
        .map(|step| note("(1,4)", Some(step), &little));
    assert_eq!(steps, [Some(5), Some(6), Some(7)]);
    assert_eq!(note("root", Some(NodeStep::Take), &little), Some(3));
    assert_eq!(note("root", Some(NodeStep::Split), &little), Some(4));
    assert_eq!(note("!(1,4)", Some(NodeStep::Forbid), &little), None);
    assert_eq!(
        note("!(2,1)", None, &little).unwrap(),
        note("(1,4) !(2,1)", None, &little).unwrap()
    );

    let assignment = builtin("subtours", Method::Assignment);
    assert_eq!(
        note("!(2,3)", None, &assignment).unwrap(),
        note("(1,2) !(2,3)", None, &assignment).unwrap()
    );

    let paths = builtin("five-cities", Method::BranchAndBound);
    let steps = [NodeStep::Upper, NodeStep::Minima, NodeStep::Lower]
        .map(|step| note("1", Some(step), &paths));
    assert_eq!(steps, [Some(1), Some(2), Some(3)]);
}

#[test]
fn a_preview_has_the_first_steps_of_the_whole_lesson() {
    for method in [Method::BellmanForward, Method::Little] {
        let whole = builtin("stop-early", method);
        let preview = Lesson::preview(whole.scenario(), whole.plan()).unwrap();
        assert!((1..whole.last_step()).contains(&preview.last_step()));
        for step in 0..=preview.last_step() {
            let [first, second] =
                [&preview, &whole].map(|one| one.scene(step, Language::En).formula);
            assert_eq!(first, second);
        }
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn every_step_is_told_and_found_again(problem in problems(2..=5), russian: bool) {
        let scenario = Scenario::new(problem);
        let language = if russian { Language::Ru } else { Language::En };
        for lesson in plans(&scenario.problem).into_iter().map(|plan| lesson(&scenario, plan)) {
            for step in 0..=lesson.last_step() {
                let scene = lesson.scene(step, language);
                prop_assert!(!scene.prose.is_empty(), "{:?} {:?}", lesson.plan(), scene);
                prop_assert_eq!(lesson.step(step) == Step::End, step == lesson.last_step());
                let address = lesson.note_address(step);
                prop_assert!(address.is_some() || lesson.tree().is_none());
                if let Some((at, node_step)) = address {
                    let at = Place::parse(&at.spell(lesson.problem()), lesson.problem()).unwrap();
                    let note = Note { at, step: node_step, text: Text::Plain(String::new()) };
                    prop_assert_eq!(lesson.step_of_note(&note), Some(step), "{:?}", note);
                }
                if let Some(place) = lesson.place_at(step) {
                    let found = lesson.step_of(&place).unwrap();
                    prop_assert_eq!(lesson.place_at(found), Some(place));
                }
            }
            let chapters = lesson.chapters(usize::MAX - 1).unwrap();
            for pair in chapters.windows(2) {
                prop_assert_eq!(lesson.previous_chapter(pair[1]), pair[0]);
            }
        }
    }
}
