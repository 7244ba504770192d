"""Students' accounts: their logins and their generated passwords."""

import itertools
import unicodedata

from django.db import transaction
from django.db.models import Max
from django.utils.crypto import get_random_string
from django.utils.text import slugify

from .models import Group, Student, User

_LATIN = str.maketrans(
    dict(zip("абвгґдеёзиіїйклмнопрстуфыэ", "abvggdeeziiiiklmnoprstufye", strict=True))
    | {"є": "ie", "ж": "zh", "х": "kh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch"}
    | {"ю": "yu", "я": "ya", "ь": "", "ъ": ""}
    # Kazakh, Uzbek and their neighbours, as their own Latin alphabets spell them without marks.
    | dict(zip("әғқңөұүһўҳҷҗӣӯҡҙҫ", "agqnouuhohjjiuqzs", strict=True))
    # Latin letters that are no plain letter with a mark, so that slugify would drop them.
    | dict(zip("ıəŋɵłøđ", "ianolod", strict=True))
    | {"ß": "ss", "æ": "ae", "œ": "oe"}
)
# A password is copied from paper on a phone: one case, and nothing like 0 and o or 1 and l.
_PASSWORD_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"


def _latin(name: str) -> str:
    return slugify(unicodedata.normalize("NFC", name).lower().translate(_LATIN))


def taken_logins(stem: str = "") -> set[str]:
    similar = User.objects.filter(username__istartswith=stem).values_list("username", flat=True)
    return {login.lower() for login in similar}


def free_login(
    last_name: str, first_name: str = "", middle_name: str = "", *, taken: set[str] | None = None
) -> str:
    """The surname and initials in Latin letters, numbered if a namesake has them.

    Whoever needs many passes ``taken_logins()``, and the new one is added to them.
    """
    surname = _latin(last_name)[:40] or "student"
    initials = _latin(first_name)[:1] + _latin(middle_name)[:1]
    stem = f"{surname}.{initials}" if initials else surname
    taken = taken_logins(stem) if taken is None else taken
    logins = itertools.chain([stem], (f"{stem}{number}" for number in itertools.count(2)))
    taken.add(free := next(login for login in logins if login not in taken))
    return free


@transaction.atomic
def add_student(
    group: Group,
    number: int,
    last_name: str,
    first_name: str = "",
    middle_name: str = "",
    *,
    departed: bool = False,
) -> Student:
    """Add a line to the journal. Nobody can log in to its account until it gets a password."""
    user = User.objects.create_user(
        free_login(last_name, first_name, middle_name),
        last_name=last_name,
        first_name=first_name,
        middle_name=middle_name,
    )
    return Student.objects.create(user=user, group=group, number=number, departed=departed)


def enrol(user: User, group: Group, number: int | None = None) -> Student:
    """Give an account a line in another group, or bring back the one that it had there.

    With no number it keeps its own if that is free, or else goes to the end of the journal.
    """
    line = group.students.filter(user=user).first() or Student(user=user, group=group)
    if line.pk is None or line.departed:
        if line.pk and not group.students.filter(number=line.number, departed=False).exists():
            number = number or line.number
        last = group.students.aggregate(last=Max("number"))["last"] or 0
        line.number, line.departed = number or last + 1, False
        line.save()
    return line


@transaction.atomic
def remove_student(student: Student) -> None:
    """Take a line out of the journal, with its account unless that serves anything else."""
    student.delete()
    if not (student.user.is_staff or student.user.lines.exists()):
        student.user.delete()


def generate_password() -> str:
    return get_random_string(10, _PASSWORD_LETTERS)


def set_new_password(user: User) -> str:
    """Replace the password and return the new one, of which only a hash is kept."""
    password = generate_password()
    user.set_password(password)
    user.save(update_fields=["password"])
    return password
