def __ID___candidates [words: list<string>] {
  ^helpv __complete ...$words | complete | get stdout | lines
}
