//! Practice in the tutor. A second `Practice`, given the same answers, tells what to expect.

use std::collections::HashSet;
use std::sync::Arc;

use crossterm::event::KeyCode;

use super::Driver;
use super::fit::squeezed;
use crate::exercise::{Practice, Score};
use crate::input::{Loaded, ReadOptions, builtins, load};
use crate::language::{Language, Message};
use crate::lesson::{Lesson, Notation, Step};
use crate::method::search::Event as Search;
use crate::method::{Bound, Keyword, Limits, Method, Monitor, Plan, Settings};
use crate::tui::Event;

struct Student {
    driver: Driver,
    model: Practice,
    language: Language,
}

impl Student {
    fn new(loaded: Loaded, flags: Settings, language: Language) -> Option<Self> {
        let (scenario, limits) = (&loaded.scenario, Limits::default());
        let plan = Plan::new(flags.over(scenario.settings), &scenario.problem, &limits).ok()?;
        let lesson = Lesson::new(scenario, plan, &limits, &Monitor::default()).ok()?;
        let mut driver = Driver::open(loaded, flags, language);
        driver.press("p");
        Some(Self { driver, model: Practice::new(Arc::new(lesson), 1), language })
    }

    fn of(name: &str, flags: Settings, language: Language) -> Option<Self> {
        Self::new(load(name.as_ref(), &ReadOptions::default()).unwrap(), flags, language)
    }

    fn answer(&mut self, text: &str) {
        self.model.answer(text);
        self.driver.app.handle(Event::Paste(text.to_owned()));
        self.driver.press("Enter");
    }

    fn sees(&self, texts: impl IntoIterator<Item = String>) {
        let screen = squeezed(&self.driver.text());
        for text in texts {
            assert!(screen.contains(&squeezed(&text)), "{text}\n{}", self.driver.text());
        }
    }

    fn sees_all_that_is_said(&self) {
        let (model, mut said) = (&self.model, Vec::<&Message>::new());
        said.extend(model.feedback().map(|feedback| &feedback.message));
        said.extend(model.hints().last());
        match model.question() {
            Some(question) => said.extend(question.known.iter().chain([&question.prompt])),
            None => self.sees(model.scene(self.language).prose),
        }
        self.sees(said.into_iter().map(|message| self.language.say(message)));
    }

    /// The nodes that may be taken next must be in the tree on show.
    fn sees_the_choice(&self) {
        let lesson = self.model.lesson();
        if let (Step::Search(Search::Take(id)), Some(tree)) =
            (lesson.step(self.model.step()), lesson.tree())
        {
            let name = Notation(lesson.problem()).decision(tree.nodes()[id].decision());
            self.sees(
                name.into_iter().chain([Notation(lesson.problem()).cost(tree.nodes()[id].lower)]),
            );
        }
    }

    fn level(&self) -> usize {
        match (self.model.lesson().step(self.model.step()), self.model.lesson().tree()) {
            (Step::Cell(cell), _) => cell.set.len(),
            (Step::Search(Search::Make(id, _)), Some(tree)) => tree.nodes()[id].depth(),
            _ => 0,
        }
    }

    /// With `struggling`, takes every hint and makes the wordiest slip at each kind of question,
    /// once on each level of the table or the tree.
    fn play(&mut self, struggling: bool) {
        let mut met = HashSet::new();
        while !self.model.is_at_the_end() {
            self.sees_all_that_is_said();
            let Some(question) = self.model.question() else {
                self.model.go_on();
                self.driver.press("Enter");
                continue;
            };
            let causes =
                |answer: &_| question.slips.iter().filter(|slip| slip.1.eq(answer)).count();
            let wrong = question
                .slips
                .iter()
                .map(|slip| &slip.1)
                .filter(|answer| !question.accepts(answer));
            let [right, wrong] =
                [Some(&question.answer), wrong.max_by_key(|answer| causes(*answer))].map(
                    |answer| {
                        answer.map_or("?!".into(), |answer| {
                            self.language.say(&answer.spell(self.model.lesson()))
                        })
                    },
                );
            self.sees_the_choice();
            let is_new = met.insert((question.prompt.id, question.hints[0].id, self.level()));
            for _ in 0..if struggling && is_new { 3 } else { 0 } {
                self.model.help();
                self.driver.app.handle(Event::Key(KeyCode::Tab.into()));
                self.answer(&wrong);
                self.sees_all_that_is_said();
            }
            self.answer(&right);
        }
    }
}

#[test]
fn no_question_hint_or_verdict_of_a_builtin_scenario_is_cut_off() {
    for (builtin, language) in
        builtins().iter().flat_map(|one| Language::ALL.map(|language| (one, language)))
    {
        Student::new(builtin.load(), Settings::default(), language).unwrap().play(true);
    }
}

#[test]
fn nor_is_one_of_any_other_method_or_bound() {
    let methods = Method::all().iter().map(|&method| Settings::default().with_method(method));
    let tree = Settings::default().with_method(Method::BranchAndBound);
    for flags in
        methods.chain(Bound::all().iter().map(|&bound| Settings { bound: Some(bound), ..tree }))
    {
        let mut students =
            ["ties", "rhombus"].iter().filter_map(|name| Student::of(name, flags, Language::Ru));
        students.next().unwrap().play(true);
    }
}

#[test]
fn the_answer_is_nowhere_on_a_screen_of_any_size() {
    let text = "matrix = [[0, 7100, 9300], [8200, 0, 6400], [5500, 4600, 0]]";
    for (method, sum) in [(Method::BellmanBackward, "12800"), (Method::Enumeration, "19000")] {
        let mut driver =
            Driver::open(Driver::read(text), Settings::default().with_method(method), Language::En);
        for (width, height) in [(80, 24), (160, 45)] {
            driver.resize(width, height).press("Home p");
            for _ in 0..3 {
                driver.hides(sum).press("Down");
            }
            driver.press("Tab Tab Tab").hides(sum).press("Tab").shows(sum).press("Esc r Esc Esc");
        }
    }
}

#[test]
fn a_whole_run_ends_with_the_score_which_the_home_screen_keeps() {
    let mut student = Student::of("four-cities", Settings::default(), Language::En).unwrap();
    student.answer("2");
    student.play(false);
    let driver =
        student.driver.press("Enter").shows("14 of 15 (93%)").shows("1 × the way home left out");
    assert_eq!(
        driver.app.context.progress.of("four-cities").best,
        Some(Score { right: 14, asked: 15 })
    );
    driver.press("n").shows("A fresh problem").shows("What is B(3,{2})?");
    driver.press("Esc Esc Esc").shows("93% ✓");
}

#[test]
fn another_method_leaves_the_saved_score_alone() {
    let flags = Settings::default().with_method(Method::NearestNeighbour);
    let mut student = Student::of("four-cities", flags, Language::En).unwrap();
    student.play(false);
    student.driver.press("Enter").shows("(100%)");
    assert_eq!(student.driver.app.context.progress.of("four-cities").best, None);
}

#[test]
fn practice_begins_and_ends_at_the_lessons_own_place() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("Right Right p").shows("What is B(2,{3})?").press("w Enter").shows("not counted");
    driver.press("11 Enter Enter Esc").shows("1 of 1 (100%)").press("Esc").shows("step 3 of 14");
}

#[test]
fn a_look_back_at_the_lesson_keeps_the_score() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("p 4 Enter 7 Enter Enter Esc Esc Left p").shows("Question 3").shows("2 of 2");
    driver.press("Esc Esc Esc Enter p").shows("Question 3");
    driver.press("Esc Esc Right p").shows("Question 3");
    driver.press("Esc Esc Home p").shows("Question 3").press("Esc r").shows("Question 1");
}

#[test]
fn starting_over_goes_to_the_first_question_wherever_the_lesson_stands() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("p 4 Enter 7 Enter Enter Esc Esc Right Right p Esc s").shows("step 5 of");
    driver.press("3 Enter Esc r").shows("step 1 of").shows("Question 1");
}

#[test]
fn an_unfinished_run_is_pointed_out_when_its_problem_comes_again() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("p 4 Enter Esc Esc Esc").shows("… practising").press("Enter").shows("p goes on");
    let flags = Settings { keep_ties: Some(true), ..Settings::default() };
    let mut driver = Student::of("four-cities", flags, Language::En).unwrap().driver;
    driver.press("4 Enter Esc Esc Esc").hides("…").press("Enter").hides("p goes on");
    let paste = || Event::Paste("0 1 5\n7 0 2\n3 9 0".into());
    let mut driver = Driver::home(Language::En);
    driver.send(paste()).press("Tab p 10 Tab Tab Tab Tab Esc Esc Esc").send(paste());
    driver.shows("Bellman, forward").shows("p goes on").press("Tab").send(paste());
    driver.shows("Unfinished practice: Bellman, forward");
}

#[test]
fn the_home_screen_leads_back_to_an_unfinished_run() {
    let mut driver = Driver::lesson("five-cities", Language::En);
    driver.press("p 1-2-4-3-5-1 Enter Esc Esc Esc Home").hides("p goes on");
    driver.press("Down Down Down Down").shows("▸ Five cities").shows("p goes on");
    driver.press("p").shows("Question 2");
}

#[test]
fn q_stops_at_a_question_unless_it_may_begin_a_city() {
    Driver::lesson("four-cities", Language::En).press("p q").shows("start over");
    let named = Driver::read("cities = ['A', 'Qom']\nmatrix = [[0, 1], [2, 0]]");
    Driver::open(named, Settings::default(), Language::En).press("p q").shows("▸ q");
}

#[test]
fn a_fresh_problem_is_for_the_method_last_chosen() {
    let mut driver = Driver::home(Language::En);
    driver.send(Event::Paste("0 1 5 4\n7 0 2 8\n3 9 0 6\n2 2 5 0".into()));
    driver.press("Tab Esc f").shows("Bellman, forward").shows("Question 1");
}

#[test]
fn the_keys_are_the_same_at_a_question_and_after_it() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    for keys in ["p", "4 Enter"] {
        driver.press(keys).press("?").shows("Stop, and see the score").press("Esc");
        driver.press("Ctrl-t").shows("Theory").press("Esc");
    }
    assert!(driver.press("q").app.is_running());
}

#[test]
fn an_answer_typed_ahead_loses_no_character() {
    let mut driver = Driver::lesson("little-1963", Language::En);
    driver.press("p 16,1,0,16,5,5 Enter 5,0,0,0,0,0 Enter 48 Enter o Enter 10 Enter");
    driver.shows("5 of 5");
}

#[test]
fn the_score_is_saved_with_the_last_answer() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("p");
    for answer in "4 7 11 10 3 2 8 3 5 2 7 3 8 3 1324".split(' ') {
        driver.press(answer).press("Enter");
    }
    assert_eq!(driver.app.context.progress.of("four-cities").best.unwrap().right, 15);
}

#[test]
fn a_nodes_excluded_arcs_are_on_show_when_its_assignment_is_asked_for() {
    let mut driver = Driver::lesson("subtours", Language::En);
    driver.press("p 83 Enter o Enter 1,2,3 Enter Enter").shows("assignment cost?").shows("!∞");
}

#[test]
fn a_stuck_greedy_walk_is_asked_for_like_any_other() {
    let mut driver = Driver::lesson("missing-roads", Language::En);
    driver.press("p").shows("What is the whole tour?").press("1-2-5-4 Enter").shows("not counted");
    driver.press("inf Enter").shows("1 of 1");
}

#[test]
fn what_is_typed_at_a_step_with_no_question_costs_nothing() {
    let mut driver = Driver::lesson("rhombus", Language::En);
    driver.press("p 2 Enter Enter 3 Enter Enter").shows("no question here");
    driver.press("4 Enter 60 Enter").shows("3 of 3");
}

#[test]
fn the_cost_of_a_tied_greedy_tour_is_right_too() {
    let mut driver = Driver::lesson("five-cities", Language::En);
    driver
        .press("g 10 Enter p 1-4-3-2-5-1 Enter 18 Enter")
        .shows("use the lesson's: 24")
        .shows("2 of 2");
}

#[test]
fn a_matrix_whose_row_constants_are_asked_for_is_not_called_reduced() {
    let mut driver = Driver::lesson("little-1963", Language::En);
    driver.press("g 5 Enter p").shows("constants of rows").shows("Reducing the matrix");
}

#[test]
fn a_fresh_problem_needs_no_answer_first() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("p Esc").shows("No question is answered yet").press("n").shows("A fresh problem");
    driver.press("Esc").shows("not kept once you leave").shows("Esc drop it");
}

#[test]
fn retyping_a_shown_answer_does_not_answer_the_next_question() {
    let mut driver = Driver::lesson("four-cities", Language::En);
    driver.press("p Tab Tab Tab Tab").shows("The answer is 4");
    driver.press("4 Enter").shows("Question 2").hides("Not 4");
}

#[test]
fn the_home_screen_gives_a_fresh_problem_of_every_kind() {
    let mut driver = Driver::home(Language::En);
    for _ in crate::input::builtins() {
        driver.press("f").shows("A fresh").press("Esc Esc").shows("tsp-tutor ·");
        driver.press("Down");
    }
}
