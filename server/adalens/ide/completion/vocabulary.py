"""The names of aspects (RM K.1) and pragmas (RM L), with GNAT's and SPARK's usual ones, and the words they take."""

from collections.abc import Iterable, Iterator, Sequence

from adalens.ide.completion.items import Item, Kind
from adalens.lookup.everything import Filter
from adalens.syntax import nodes

# The predefined names that a program is likely to want before it has used any.
EVERYDAY = frozenset(
    "text_io integer_text_io strings unbounded fixed containers vectors ordered_maps hashed_maps command_line "
    "exceptions calendar characters handling numerics unchecked_deallocation put_line put new_line get_line append "
    "insert delete clear length is_empty contains element iterate to_string to_unbounded_string exception_message "
    "constraint_error program_error integer natural positive boolean string".split()
)
# In each list the usual ones stand before the bar. An aspect that is not Boolean ends with an arrow.
_INTERFACING = "Import Export Convention> External_Name> Link_Name>"
_ASPECTS = {
    "subprogram": f"Pre> Post> Inline | Pre'Class> Post'Class> {_INTERFACING} No_Return Global> Depends> "
    "Contract_Cases> Inline_Always Pure_Function Nonblocking Static Yield Synchronization> Attach_Handler> "
    "Interrupt_Handler Max_Entry_Queue_Length> Priority> CPU> Refined_Post> Refined_Global> Subprogram_Variant> "
    "Volatile_Function Linker_Section> Stable_Properties> Allows_Exit Parallel_Iterator",
    "type": "Size> Pack Default_Value> Static_Predicate> Dynamic_Predicate> Type_Invariant> | Alignment> Convention> "
    "Object_Size> Component_Size> Default_Component_Value> Predicate_Failure> Type_Invariant'Class> Bit_Order> "
    "Default_Initial_Condition> Small> Storage_Size> Storage_Pool> Stream_Size> Atomic Volatile Independent "
    "Atomic_Components Volatile_Components Independent_Components Full_Access_Only Unchecked_Union Discard_Names "
    "Constant_Indexing> Variable_Indexing> Default_Iterator> Iterator_Element> Implicit_Dereference> Aggregate> "
    "Integer_Literal> Real_Literal> String_Literal> Put_Image> Read> Write> Input> Output> External_Tag> "
    "Machine_Radix> Preelaborable_Initialization Stable_Properties> No_Controlled_Parts Scalar_Storage_Order> "
    "Value_Size> Iterable> Predicate>",
    "subtype": "Static_Predicate> Dynamic_Predicate> | Predicate_Failure> Object_Size> Predicate>",
    "object": f"Address> Volatile Atomic | {_INTERFACING} Size> Alignment> Independent Atomic_Components "
    "Volatile_Components Full_Access_Only Linker_Section> Part_Of> Constant_After_Elaboration",
    "package": "Pure Preelaborate Elaborate_Body | Abstract_State> Initializes> Initial_Condition> Refined_State> "
    "Default_Storage_Pool> Nonblocking Global> Remote_Types Remote_Call_Interface Shared_Passive All_Calls_Remote",
    "concurrent": "Priority> Storage_Size> | Interrupt_Priority> CPU> Dispatching_Domain> Relative_Deadline> "
    "Exclusive_Functions Max_Entry_Queue_Length> Secondary_Stack_Size>",
    "any": "| SPARK_Mode Ghost Unreferenced Obsolescent Warnings> Annotate>",
}
_PRAGMAS = {
    "statement": "Assert Loop_Invariant Debug | Loop_Variant Assume Assert_And_Cut Check Inspection_Point",
    "declaration": "Assert Inline Import Export Convention Unreferenced Pack Pure Preelaborate Elaborate_Body | "
    "Atomic Atomic_Components Volatile Volatile_Components Independent Independent_Components No_Return Priority "
    "Interrupt_Priority CPU Storage_Size Attach_Handler Interrupt_Handler Unchecked_Union Linker_Options "
    "Preelaborable_Initialization Inline_Always Unmodified Compile_Time_Error Compile_Time_Warning Obsolescent "
    "Suppress Unsuppress Assertion_Policy Default_Storage_Pool Discard_Names Optimize SPARK_Mode Inspection_Point",
    "context": "Elaborate_All Elaborate Ada_2022 Restrictions | Ada_2012 Ada_2005 Ada_95 Profile Assertion_Policy "
    "Suppress Unsuppress Default_Storage_Pool Detect_Blocking Discard_Names Locking_Policy Normalize_Scalars "
    "Partition_Elaboration_Policy Priority_Specific_Dispatching Queuing_Policy Task_Dispatching_Policy Reviewable "
    "Extensions_Allowed SPARK_Mode Initialize_Scalars Unreferenced Optimize",
    "any": "Warnings | Style_Checks Annotate List Page",
}
_CONVENTIONS = "C Ada | C_Pass_By_Copy Intrinsic Fortran COBOL CPP Stdcall Assembler"
_CHECKS = (
    "All_Checks | Access_Check Accessibility_Check Allocation_Check Discriminant_Check Division_Check "
    "Elaboration_Check Index_Check Length_Check Overflow_Check Range_Check Storage_Check Tag_Check"
)
_ARGUMENTS = {
    **dict.fromkeys(("convention", "import", "export"), _CONVENTIONS),
    **dict.fromkeys(("suppress", "unsuppress"), _CHECKS),
    **dict.fromkeys(("warnings", "style_checks", "spark_mode", "extensions_allowed", "list"), "Off On |"),
    "assertion_policy": "Check Ignore |",
    "optimize": "Time Space Off |",
    "profile": "Ravenscar Jorvik |",
    "synchronization": "By_Entry By_Protected_Procedure Optional |",
}
_OWNERS: dict[type[nodes.Node], str] = {
    nodes.Subprogram: "subprogram",
    nodes.Entry: "subprogram",
    nodes.TypeDeclaration: "type",
    nodes.SubtypeDeclaration: "subtype",
    nodes.ObjectDeclaration: "object",
    nodes.Package: "package",
    nodes.Body: "package",
    nodes.Concurrent: "concurrent",
}


def aspects(path: Sequence[nodes.Node], wanted: Filter, has_arrow: bool) -> Iterator[Item]:
    """Those that the declaration can have, and has not got."""
    index = max(index for index, node in enumerate(path) if isinstance(node, nodes.Aspect))
    owner = path[index - 1]
    if isinstance(path[-2], nodes.Attribute) and path[-1] is path[-2].designator:
        yield from _items(["Class |"], "aspect", wanted)
        return
    group = _OWNERS.get(type(owner), "any")
    if isinstance(owner, nodes.Instantiation):
        group = "package" if owner.kind == "package" else "subprogram"
    given = owner.aspects if isinstance(owner, nodes.Unit | nodes.TypeDeclaration | nodes.ObjectDeclaration) else ()
    keys = {each.mark.key for each in given if isinstance(each.mark, nodes.Identifier)}
    for item in _items([_ASPECTS[group], _ASPECTS["any"]], "aspect", lambda key: wanted(key) and key not in keys):
        if has_arrow:
            item.text = item.label
        yield item


def pragmas(path: Sequence[nodes.Node], wanted: Filter) -> Iterator[Item]:
    pragma, holder = path[-2], path[-3]
    if isinstance(holder, nodes.CompilationUnit):
        group = "context"
    elif isinstance(holder, nodes.Block):
        group = "statement" if pragma in holder.statements else "declaration"
    else:
        is_statement = isinstance(holder, nodes.Guarded | nodes.CaseAlternative | nodes.Handler | nodes.Statement)
        group = "statement" if is_statement else "declaration"
    return _items([_PRAGMAS[group], _PRAGMAS["any"]], "pragma", wanted)


def arguments(name: str, wanted: Filter) -> Iterator[Item]:
    """The identifiers that a pragma or an aspect takes, and that nothing declares."""
    for item in _items([_ARGUMENTS.get(name, "")], "literal", wanted):
        item.signals.append("argument of a pragma")
        yield item


def _items(lists: Iterable[str], kind: Kind, wanted: Filter) -> Iterator[Item]:
    for text in dict.fromkeys(lists):
        usual, _, others = text.partition("|")
        for word in (*usual.split(), *others.split()):
            name = word.removesuffix(">")
            if wanted(name.lower()):
                signals = ["usual word"] * (word in usual.split())
                yield Item(name, kind, f"{name} => " if word != name else "", signals=signals)
