//! The words that people put round the notation, in either language.

use crate::method::search::State;
use crate::problem::Problem;

/// What a line says that it is about. Of two, the greater counts: "first tour" is a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Tour,
    Record,
    Penalty,
}

#[derive(Clone, Copy)]
enum Meaning {
    Nothing,
    Names(Subject),
    Cost,
    Becomes(&'static str),
}

/// Every word for a bound becomes one of these.
pub const UPPER: &str = "upper";
pub const LOWER: &str = "lower";

const VOCABULARY: [(Meaning, &str); 8] = [
    (
        Meaning::Nothing,
        "so thus hence therefore then finally my our we get got have found shortest minimal \
         total new новый итак значит тогда следовательно таким образом мой наш получаем получили получен \
         найден искомый кратчайший минимальный минимальная общая \
         the is of for optimal best final cheapest node bound \
         оптимальный оптимального лучший итоговый вершина вершине вершины узел узле узла \
         для множества подмножества оценка граница нуля дугой дуги равен равна",
    ),
    (
        Meaning::Names(Subject::Tour),
        "tour route answer optimum маршрут маршрута тур цикл ответ оптимум",
    ),
    (
        Meaning::Names(Subject::Record),
        "record first initial current greedy рекорд первый начальный текущий жадный",
    ),
    (Meaning::Names(Subject::Penalty), "penalty θ степень штраф"),
    (Meaning::Cost, "cost costs length длина длиной длины стоимость стоимостью стоит"),
    (Meaning::Becomes(UPPER), "upper ub верхняя"),
    (Meaning::Becomes(LOWER), "lower lb нижняя"),
    (Meaning::Becomes("root"), "корня корне корневая корневой"),
];

const EXERCISE_WORDS: [&str; 4] = ["exercise", "variant", "вариант", "задание"];
const NO_TOUR: [&str; 4] = ["no tour", "there is no tour", "маршрута нет", "нет маршрута"];

/// What a drawn tree puts beside a node.
const ORNAMENTS: [char; 7] = ['○', '✗', '◆', '■', '▸', '★', '✓'];

/// The line with its words taken out, or put in signs. A city's name is never a word.
pub fn notation(line: &str, problem: &Problem) -> (String, Option<Subject>) {
    let letters: Vec<char> = line.chars().filter(|letter| !ORNAMENTS.contains(letter)).collect();
    let (mut text, mut subject) = (String::new(), None);
    for run in letters.chunk_by(|one, next| one.is_alphabetic() == next.is_alphabetic()) {
        let run: String = run.iter().collect();
        match meaning(&run.to_lowercase(), problem) {
            None => text += &run,
            Some(Meaning::Nothing) => {}
            Some(Meaning::Names(named)) => subject = subject.max(Some(named)),
            Some(Meaning::Becomes(word)) => text += word,
            Some(Meaning::Cost) => {
                let before = text.trim_end().trim_end_matches(" with").trim_end_matches(" со");
                text = before.trim_end_matches([' ', ',', ';', '.', '(']).to_owned() + " =";
            }
        }
    }
    let text =
        text.trim_start_matches(|letter: char| letter.is_whitespace() || ":=,—".contains(letter));
    (text.trim_end().to_owned(), subject)
}

fn meaning(word: &str, problem: &Problem) -> Option<Meaning> {
    let (meaning, _) =
        VOCABULARY.iter().find(|(_, words)| words.split(' ').any(|one| one == word))?;
    let holds_it = |name: &String| {
        name.to_lowercase().split(|letter: char| !letter.is_alphabetic()).any(|part| part == word)
    };
    (!problem.names().iter().any(holds_it)).then_some(*meaning)
}

/// Whether the line says what it is about before its first `=` or `:`, and not in a remark after.
pub fn begins_with_a_subject(line: &str, problem: &Problem) -> bool {
    notation(line.split(['=', ':']).next().unwrap_or(line), problem).1.is_some()
}

/// Parts `(5,3) in (4,2) = 2` into `(5,3) = 2` and the node.
pub fn without_its_node(line: &str) -> Option<(String, &str)> {
    let (name, value) = line.split_once(['=', ':'])?;
    let (zero, rest) = name.split_once(')')?;
    let node = ["in ", "at ", "в "].iter().find_map(|word| rest.trim_start().strip_prefix(word))?;
    Some((format!("{zero}) ={value}"), node.trim()))
}

pub fn speaks_of_constants(line: &str) -> bool {
    ["constant", "констант"].iter().any(|stem| line.to_lowercase().contains(stem))
}

pub fn denies_a_tour(line: &str) -> bool {
    NO_TOUR.contains(&line.to_lowercase().as_str())
}

/// A state in either language, by the start of its word.
pub fn parse_state(word: &str) -> Option<State> {
    let stems = [
        (State::Open, &["open", "live", "откр", "жив"][..]),
        (State::Dead, &["dead", "prun", "мёрт", "мерт", "отсе"]),
        (State::Terminal, &["term", "терм"]),
        (State::Closed, &["clos", "закр"]),
    ];
    let word = word.trim_matches(|letter: char| !letter.is_alphanumeric()).to_lowercase();
    let found = stems.iter().find(|(_, stems)| stems.iter().any(|stem| word.starts_with(stem)));
    found.map(|(state, _)| *state).filter(|_| word.chars().all(char::is_alphabetic))
}

/// What else a heading says: `Anna` of `exercise 7 # Anna`.
pub fn name_in_heading(line: &str) -> String {
    let words = line.split(|letter: char| letter.is_whitespace() || "#№,:;".contains(letter));
    let is_name = |word: &&str| {
        let letters = word.trim_matches(|letter: char| !letter.is_alphabetic()).to_lowercase();
        !letters.is_empty() && !EXERCISE_WORDS.contains(&letters.as_str())
    };
    words.filter(is_name).collect::<Vec<_>>().join(" ")
}

/// Of a heading such as `Exercise 7` or `# Иванов, вариант №7`.
pub fn exercise_number(line: &str) -> Option<usize> {
    let line = line.to_lowercase();
    let (_, rest) = EXERCISE_WORDS.iter().find_map(|word| line.split_once(word))?;
    let rest = rest.trim_start_matches([' ', '№', '#', '-', ':']);
    rest.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok()
}
