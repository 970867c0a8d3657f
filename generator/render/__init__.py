"""A problem's text, maths and tables in other formats: Typst, Word, HTML, JSON and spreadsheets."""
