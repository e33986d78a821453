"""What the machine that a program is compiled for decides about Standard and System (RM 13.7, A.1)."""

from attrs import frozen


@frozen
class Target:
    """Sizes are in bits. The defaults are those of x86-64 Linux."""

    name: str = "x86_64-linux"
    integer_size: int = 32
    long_integer_size: int = 64
    max_integer_size: int = 128
    address_size: int = 64
    word_size: int = 64
    long_float_digits: int = 15
    long_long_float_digits: int = 18
    long_long_float_size: int = 128
    wchar_size: int = 32
    duration_size: int = 64
    max_alignment: int = 16  # in storage elements
    is_big_endian: bool = False
    is_board_known: bool = True  # false where built-in units stand in for a cross runtime
    is_stated: bool = False  # by a setting or a project; else it is this machine, or a processor that we do not know
