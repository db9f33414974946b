use proptest::prelude::*;
use pulldown_cmark::{Event, Options, Parser};

use super::document::{Block, PAGE_WIDTH, Picture, Table};
use super::*;
use crate::input::{Note, Place, builtins};
use crate::language::Text;
use crate::method::tests::plans;
use crate::method::{Keyword, Limits, Method, Monitor, Plan, Settings};
use crate::problem::testing::{all_tours, problems, seeded, whole};
use crate::problem::{Cost, Problem};

const AWKWARD: [&str; 6] =
    ["<script>", "a&b_50%", r"\input{x}", "q\"|r", "1. *[x](y)* `z` $1$ &lt;", "# - > @body@"];

fn lesson(scenario: &Scenario, plan: Plan) -> Option<Lesson> {
    Lesson::new(scenario, plan, &Limits::default(), &Monitor::default()).ok()
}

fn by_method(problem: Problem, method: Method) -> Lesson {
    lesson(&Scenario::new(problem), Plan::unchecked(method, Settings::default())).unwrap()
}

fn builtin(name: &str) -> Lesson {
    let scenario = builtins().iter().find(|builtin| builtin.name == name).unwrap().load().scenario;
    let plan = Plan::new(scenario.settings, &scenario.problem, &Limits::default()).unwrap();
    lesson(&scenario, plan).unwrap()
}

fn written(lesson: &Lesson, request: Request) -> String {
    let mut bytes = Vec::new();
    prepare(lesson, request, &|_, _| ())(&mut bytes).unwrap();
    String::from_utf8_lossy(&bytes).into_owned()
}

fn request(format: Format) -> Request {
    Request { format, ..Request::default() }
}

/// The worked solution in plain text, which is easy to search.
fn solution(lesson: &Lesson, request: Request) -> String {
    write::text::write(&compose::solution(Pen::new(lesson, request), &|_, _| ()))
}

/// Costs that look random, of up to three digits.
fn scrambled(size: usize) -> Problem {
    whole(size, |from, to| Some(((from * 31 + to * 17 + 5).pow(3) % 997) as i64))
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

#[test]
fn a_cell_is_written_in_symbols_and_numbers_with_its_minimum_marked() {
    let parts = [
        "B(2,{3}) = s(2,3) + s(3,1) = 5 + 6 = 11",
        "B(2,{3,4}) = min{s(2,3) + B(3,{4}), s(2,4) + B(4,{3})}",
        "= min{5 + 2, 2 + 10} = min{[7], 12} = 7, j = 3",
        "1 → 3 → 2 → 4 → 1",
    ];
    assert_has(&solution(&builtin("four-cities"), Request::default()), &parts);
}

#[test]
fn the_paper_of_1963_has_its_published_matrix_and_bounds() {
    let text = solution(&builtin("little-1963"), Request::default());
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert_has(
        &words,
        &[
            "1 – 11 27 [0](10) 14 10 2 1 – 15 0(1) 29 24",
            "63 ★",
            "choose (1,4) (2,1) (5,6) (3,5), and its 2×2 matrix adds (4,3) (6,2).",
            "(1,4) (4,3) (3,5) (5,6) (6,2) (2,1)",
        ],
    );
}

#[test]
fn the_key_has_the_published_constants_and_penalties() {
    let [_, key] =
        exercise_papers(&[builtin("little-backtrack")], 1, Format::Text, Language::En).unwrap();
    let words = String::from_utf8(key).unwrap().split_whitespace().collect::<Vec<_>>().join(" ");
    assert_has(&words, &["8, 5, 6, 11, 5 0, 0, 0, 0, 0 35", "Node 0, penalties: (1,5): 4+1=5"]);
}

#[test]
fn the_narration_tells_every_step_and_every_note() {
    for builtin_scenario in builtins() {
        let lesson = builtin(builtin_scenario.name);
        for language in Language::ALL {
            let text = written(&lesson, Request { language, ..Request::default() });
            let said = |step| lesson.scene(step, language).title;
            let notes = lesson.scenario().notes.iter().map(|note| note.text.get(language));
            for part in (0..=lesson.last_step()).map(said).chain(notes) {
                assert_has(&text, &[&part.replace('\u{a0}', " ")]);
            }
            assert!(!text.contains(|letter| ('─'..='╿').contains(&letter)), "{text}");
        }
    }
}

#[test]
fn users_words_stay_words() {
    let names = AWKWARD.map(String::from).to_vec();
    let text = || Text::Plain(AWKWARD.join("\n"));
    let scenario = Scenario {
        title: Some(text()),
        description: Some(text()),
        notes: vec![Note { at: Place::Start, step: None, text: text() }],
        ..Scenario::new(scrambled(names.len()).with_names(names).unwrap())
    };
    let lesson = lesson(&scenario, Plan::NearestNeighbour).unwrap();
    // In the title, the description, the note, the key to the cities and the tour.
    let is_everywhere = |text: &str| AWKWARD.iter().all(|name| text.matches(name).count() >= 5);
    assert!(is_everywhere(&written(&lesson, request(Format::Text))));

    let markdown = written(&lesson, request(Format::Markdown));
    let read_back = Parser::new_ext(&markdown, Options::all() - Options::ENABLE_SMART_PUNCTUATION);
    let shown = read_back.filter_map(|event| {
        if let Event::Text(text) = event { Some(text.to_string()) } else { None }
    });
    assert!(is_everywhere(&shown.collect::<String>()), "{markdown}");

    for format in [Format::Html, Format::Svg] {
        let page = written(&lesson, request(format));
        assert!(!page.contains("<script"));
        assert_has(&page, &["&lt;script&gt;", "a&amp;b_50%", "q&quot;|r", "&amp;lt;", "@body@"]);
    }
    let latex = written(&lesson, request(Format::Latex));
    assert!(!latex.contains(r"\input"));
    assert_has(&latex, &[r"a\&b\_50\%", r"\textbackslash{}input\{x\}"]);
    assert_has(&written(&lesson, request(Format::Dot)), &[r"\\input{x}", r#"q\"|r"#]);
}

#[test]
fn large_problems_keep_to_the_page() {
    let cases = [
        (9, Method::BellmanForward),
        (14, Method::Little),
        (30, Method::BranchAndBound),
        (30, Method::GreedyEdge),
    ];
    for (size, method) in cases {
        let plan = Plan::unchecked(method, Settings::default());
        let limits = Limits { nodes: 70, ..Limits::default() };
        let lesson =
            Lesson::new(&Scenario::new(scrambled(size)), plan, &limits, &Monitor::default())
                .unwrap();
        let pen = Pen::new(&lesson, Request { language: Language::Ru, ..Request::default() });
        for block in compose::solution(pen, &|_, _| ()).blocks {
            let width = match &block {
                Block::Tables(tables) => {
                    tables.iter().map(|table| table.width() + Table::GAP).sum::<usize>()
                        - Table::GAP
                }
                Block::Figure(tree, _) => Picture::of_tree(tree).size[0],
                _ => 0,
            };
            assert!(width <= PAGE_WIDTH, "{method:?}: {block:?}");
        }
    }
}

#[test]
fn past_the_limit_a_solution_says_what_it_left_out_and_still_answers() {
    let lesson = by_method(scrambled(8), Method::Enumeration);
    let answer =
        format!("The optimal tour costs {}", all_tours(lesson.problem())[0].cost().units());
    for text in [solution(&lesson, Request::default()), written(&lesson, Request::default())] {
        assert_has(&text, &["Steps 5001 to 5040 are left out", &answer]);
        let order = |step| lesson.scene(step, Language::En).route.path;
        let is_there = |step| {
            [" → ", "-"].iter().any(|by| {
                text.contains(&crate::lesson::Notation(lesson.problem()).cities(order(step), by))
            })
        };
        assert!(is_there(5000) && !is_there(5001));
    }
}

#[test]
fn a_step_shows_nothing_that_comes_later() {
    let lesson = builtin("six-cities");
    let first_record = lesson.record_steps()[1];
    for format in [Format::Text, Format::Markdown, Format::Svg, Format::Dot] {
        let text = written(&lesson, Request { step: Some(first_record), ..request(format) });
        assert!(
            text.contains("1-5") && !text.contains("1-6") && !text.contains("optimal tour costs"),
            "{text}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn every_method_is_written_in_every_format_at_any_step(problem in problems(2..=5), pick in 0..1000usize) {
        let best = all_tours(&problem).first().map(|tour| tour.cost());
        let scenario = Scenario::new(problem);
        for (lesson, turn) in plans(&scenario.problem).into_iter().filter_map(|plan| lesson(&scenario, plan)).zip(pick..) {
            let format = Format::all()[turn % Format::all().len()];
            let step = Some(turn % (lesson.last_step() + 1));
            let any = Request { format, step, language: Language::ALL[turn % 2], blank: turn % 5 == 0, without_notes: turn % 3 == 0 };
            prop_assert!(!written(&lesson, any).is_empty());

            let text = solution(&lesson, Request::default());
            if let Some(tree) = lesson.tree() {
                let headings = text.lines().filter(|line| line.starts_with("Node ") && !line.ends_with('.'));
                prop_assert_eq!(headings.count(), tree.nodes().len() - 1);
            }
            if !matches!(lesson.plan(), Plan::NearestNeighbour | Plan::GreedyEdge) {
                let answer = |cost: Cost| format!("The optimal tour costs {}\n", cost.units());
                assert_has(&text, &[&best.map_or("There is no tour".into(), answer)]);
            }
        }
    }

    #[test]
    fn a_worksheet_asks_the_same_of_a_node_whatever_the_costs(problem in problems(4..=5)) {
        let scenario = Scenario::new(problem);
        for lesson in plans(&scenario.problem).into_iter().filter_map(|plan| lesson(&scenario, plan)) {
            let (Some(tree), size) = (lesson.tree(), scenario.problem.size()) else { continue };
            let even = self::lesson(&Scenario::new(whole(size, |_, _| Some(1))), lesson.plan()).unwrap();
            // Up to the first child, if both trees have one.
            let node = tree.nodes().len().min(even.tree().unwrap().nodes().len()).min(2) - 1;
            let asked = |lesson: &Lesson| {
                let step = Some(lesson.tree().unwrap().nodes()[node].judged());
                let text = solution(lesson, Request { blank: true, step, ..Request::default() });
                text.lines().filter(|line| line.contains("= _")).map(String::from).collect::<Vec<_>>()
            };
            prop_assert!(!asked(&lesson).is_empty());
            prop_assert_eq!(asked(&lesson), asked(&even));
        }
    }

    /// Costs are scaled up, so that any sum or difference stands out from cities and counts.
    #[test]
    fn a_worksheet_holds_no_value_but_the_costs(problem in problems(3..=5), turn in 0..3usize) {
        let scaled = |from, to| problem.cost(from, to).finite().map(|cost| 1000 * cost.units() + 100_000);
        let costs: Vec<i64> = problem.cities().flat_map(|from| problem.cities().filter_map(move |to| scaled(from, to))).collect();
        let scenario = Scenario::new(whole(problem.size(), scaled));
        for lesson in plans(&scenario.problem).into_iter().filter_map(|plan| lesson(&scenario, plan)) {
            let format = [Format::Text, Format::Markdown, Format::Dot][turn];
            let text = written(&lesson, Request { blank: true, ..request(format) });
            let numbers = text.split(|letter: char| !letter.is_alphanumeric()).filter_map(|word| word.parse().ok());
            let leaked: Vec<i64> = numbers.filter(|number| *number >= 500 && !costs.contains(number)).collect();
            prop_assert!(leaked.is_empty() && !text.contains(['★', '✓']), "{leaked:?} in {text}");
        }
    }
}
