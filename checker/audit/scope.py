"""What the auditor asked to have checked. A member file has no say in it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import lru_cache

from checker.audit.outside import outside_rule
from checker.audit.unread_columns import unread_column_rules
from checker.engine.results import Plan
from checker.errors import UsageError, quote, suggest
from checker.model.values import BadValue
from checker.packs import changes, claims, topics
from checker.packs.code import Code
from checker.packs.definitions import Rule
from checker.packs.library import Library
from checker.packs.releases import release_number

CLAIM_TOLERANCE = 2.0
EVERY_TOPIC = "all"
SEVERITIES = ("error", "warning")


def matches(rule_id: str, patterns: Iterable[str]) -> bool:
    """A pattern is a rule id or a topic, and may hold a *."""
    return _matches(rule_id, *patterns)


@lru_cache(maxsize=16_384)
def _matches(rule_id: str, *patterns: str) -> bool:
    topic = rule_id.partition(".")[0]
    return any(fnmatchcase(rule_id, p) or p == topic for p in patterns)


def split(patterns: str | Iterable[str]) -> tuple[str, ...]:
    listed = [patterns] if isinstance(patterns, str) else patterns
    return tuple(part.strip() for text in listed for part in text.split(","))


def release(written: object) -> str | None:
    """The release that `as_of` names."""
    try:
        return None if written is None else release_number(written)
    except BadValue as error:
        raise UsageError(f"as_of {error}") from None


@dataclass(frozen=True)
class Scope:
    code: str | None = None
    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    severities: Mapping[str, str] = field(default_factory=dict)
    strict: bool = False
    allow_incomplete: bool = False
    claim_tolerance: float = CLAIM_TOLERANCE
    """In per cent."""
    exclude: tuple[str, ...] = ()
    """Patterns for the files that a walk passes over, relative to the config."""
    require: tuple[str, ...] = ()
    """Topics without which a member is incomplete, or `all`."""
    as_of: str | None = None
    """The release after which no built-in rule was added to the run."""

    def includes(self, rule_id: str) -> bool:
        selected = not self.select or matches(rule_id, self.select)
        return selected and not matches(rule_id, self.ignore)

    def verify(self, library: Library) -> None:
        """Refuse a scope that names no rule: a typing slip must not check less than was meant."""

        def ids() -> Iterator[str]:
            """The rules come first: there are ten times as many claims, and few are selected."""
            yield from library.names["id"]
            yield from (f"{claims.TOPIC}.{name}" for name in library.names["name"])

        given = {"select": self.select, "ignore": self.ignore, "severities": self.severities}
        for option, patterns in given.items():
            for pattern in patterns:
                if not any(matches(rule_id, [pattern]) for rule_id in ids()):
                    hint = suggest(pattern, sorted({*ids(), *(i.partition(".")[0] for i in ids())}))
                    raise UsageError(
                        f"{option}: {quote(pattern)} matches no rule.{hint} "
                        "`prestress rules list` shows the rules."
                    )
        topics = sorted(library.names["topic"])
        for topic in self.require:
            if topic not in (*topics, EVERY_TOPIC):
                raise UsageError(
                    f"require: {quote(topic)} is not a topic.{suggest(topic, topics)} "
                    f"Use {', '.join(topics)} or {EVERY_TOPIC}."
                )
        if not any(map(self.includes, ids())):
            raise UsageError("ignore leaves no rule to check. Widen the scope.")
        if not set(self.severities.values()) <= set(SEVERITIES):
            raise UsageError("A severity is error or warning.")
        if not 0 <= self.claim_tolerance <= 100:
            raise UsageError("The claim tolerance is a percentage from 0 to 100.")

    def plan(self, code: Code, fields: Iterable[str] = ()) -> Plan:
        """The code's rules in scope, then those for claims and unread columns among `fields`."""
        fields = list(fields)
        claimed = sorted(path.partition(".")[2] for path in fields if path.startswith("claims."))
        entries = code.entries["id"]
        ids = [i for i in code.rule_ids if self.includes(i) and not self._is_later(code, i)]
        rules = changes.marked(code, [*map(code.rule, ids)])
        rules += [
            claims.claim_rule(code, name, self.claim_tolerance)
            for name in claimed
            if self.includes(f"{claims.TOPIC}.{name}")
        ]
        rules, uncovered = [self._with_severity(rule) for rule in rules], {}
        displaced = [entry.name for entry in code.displacing]
        for name, entry in code.entries["topic"].items():
            required = name in self.require or EVERY_TOPIC in self.require
            own = (i for i in ids if entries[i].original.built_in == entry.built_in)
            runs = any(matches(i, [name]) for i in own)
            aside = any(matches(i, [name]) for i in displaced)
            if runs or aside or required:
                topic = code.topics[name]
                uncovered[name] = topics.uncovered(topic, runs and not aside)
                rules += [topics.required_rule(topic, runs and not aside)] * required
        return Plan(code, [*rules, *unread_column_rules(fields)], uncovered, [outside_rule()])

    def _is_later(self, code: Code, rule_id: str) -> bool:
        """A rule that is part of an older one is as old as that."""
        entries = code.entries["id"]
        own = entries[rule_id]
        return self.as_of is not None and all(
            code.editions.is_later(entry, code.name, self.as_of)
            for entry in (own, entries.get(own.data.get("part_of", rule_id), own))
        )

    def _with_severity(self, rule: Rule) -> Rule:
        """A rule's own id outranks a wider pattern."""
        set_by = [p for p in self.severities if matches(rule.id, [p])]
        if not set_by:
            return rule
        severity = self.severities[rule.id if rule.id in set_by else set_by[-1]]
        return replace(rule, severity=severity, warns_when=None)
