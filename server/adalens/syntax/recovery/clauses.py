"""Where the RM gives the syntax of each rule of the grammar."""

from adalens.syntax.recovery.stack import Frame

_CLAUSES = {
    rule: clause
    for clause, rules in {
        "2.8(2)": "pragma",
        "3.2.1(3)": "type_declaration",
        "3.2.2(2)": "subtype_declaration",
        "3.2.2(3)": "subtype_indication null_excluding",
        "3.3.1(2)": "object_declaration local_object",
        "3.4(2)": "derived_definition",
        "3.5(3)": "range range_constraint",
        "3.5.1(2)": "enumeration_definition",
        "3.6(2)": "array_definition",
        "3.7(2)": "discriminant_part",
        "3.8(3)": "record_definition",
        "3.8.1(2)": "variant_part variant",
        "3.10(2)": "access_definition",
        "3.11(2)": "body package_body",
        "4.3(2)": "bracketed",
        "4.4(2)": "expression relation simple_expression term factor group whole_expression",
        "4.5.7(3)": "if_expression",
        "4.5.7(5)": "case_expression",
        "4.5.8(1)": "for_expression",
        "4.5.9(2)": "declare_expression",
        "4.8(2)": "allocator",
        "5.1(3)": "statement",
        "5.3(2)": "if_statement",
        "5.4(2)": "case_statement",
        "5.5(2)": "loop_statement",
        "5.5(4)": "iterator",
        "5.6(2)": "block_statement",
        "6.1(4)": "specification subprogram",
        "6.1(14)": "formal_part",
        "6.5(2)": "return_statement",
        "7.1(3)": "package",
        "8.4(2)": "use_clause",
        "9.1(2)": "task_unit",
        "9.4(2)": "protected_unit",
        "9.5.2(2)": "entry",
        "9.5.2(3)": "accept_statement",
        "9.7(2)": "select_statement",
        "10.1.1(2)": "compilation",
        "10.1.2(4)": "with_clause",
        "10.1.3(7)": "subunit",
        "11.2(2)": "handlers",
        "12.1(2)": "generic_unit",
        "13.1(2)": "representation_clause",
        "13.1.1(2)": "aspect_list",
        "13.5.1(2)": "record_layout",
    }.items()
    for rule in rules.split()
}


def clause_at(stack: Frame, is_just_ended: bool) -> str:
    """Of the innermost construct that is unfinished; or, after an insertion, that has just taken a token."""
    frame: Frame | None = stack
    while frame is not None:
        for state, _ in reversed(frame.chain.levels):
            is_just_ended = is_just_ended or not state.is_final
            if is_just_ended and state.rule in _CLAUSES:
                return f"RM {_CLAUSES[state.rule]}"
        frame = frame.parent
    return "RM 10.1.1(2)"
