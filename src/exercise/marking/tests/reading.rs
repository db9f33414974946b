//! The ways in which people write a line.

use super::*;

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
