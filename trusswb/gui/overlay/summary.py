"""The card of a truss: its verdict, the few figures that matter, and what to do next."""

from textwrap import shorten

import numpy as np

from ... import measures
from ...core.bare_truss import CONTINUOUS, JOINT_KINDS, RIGID
from ...design.codes.member import FORCES_ONLY
from ...design.verdict.finding import Effect, Finding
from ...document.outcome import Outcome
from ...report.baseline import Baseline
from ...report.headlines import key_figures
from ...report.paper import blocks
from ...report.study import Study, View
from ...report.units import UnitSystem
from ...text import marked, tr
from .cards import Card, Link, Message, Row, spot_link

WIDTH = 21  # heights of text
MOST_LETTERS, MOST_MESSAGES = 190, 2
TONES = {blocks.PASSES: "reaction", blocks.CAUTION: "caution", blocks.FAILS: "alarm"}
CURES = {JOINT_KINDS[CONTINUOUS]: marked("Use continuous chords"), JOINT_KINDS[RIGID]: marked("Make the joints rigid")}
NOTES = Link("table", word="notes")


def status_card(title: str, outcome: Outcome) -> Card:
    """While there are no forces to show."""
    tone = "alarm" if outcome.study is None and outcome.is_fault else "ink"
    return Card(title, messages=(Message(outcome.status, tone, _cures(outcome)),), width=WIDTH + 5)


def _cures(outcome: Outcome) -> tuple[tuple[str, Link], ...]:
    links = []
    if outcome.tolerance:
        words = tr("Join ends within {distance}").format(distance=measures.length(outcome.tolerance))
        links.append((words, Link("tolerance", word=repr(outcome.tolerance))))
    if outcome.cure:
        links.append((tr(CURES[outcome.cure]), Link("joints", word=outcome.cure)))
    if outcome.motion is not None:
        folds = _changes_shape(outcome)
        cure = (tr("Add a diagonal"), Link("sketch")) if folds else (tr("Add a support"), Link("support"))
        links += [(tr("Show how it moves"), Link("animate")), cure]
    return tuple(links)


def _changes_shape(outcome: Outcome) -> bool:
    """Whether the mechanism moves its joints against each other. One that leaves its plane needs holding, too."""
    if outcome.wireframe is None or outcome.motion is None or len(outcome.motion) != len(outcome.wireframe.nodes):
        return True
    nodes, motion = outcome.wireframe.nodes, outcome.motion
    others = np.argsort(-np.abs(motion).sum(axis=1))[:20, None]
    stretch = ((motion - motion[others]) * (nodes - nodes[others])).sum(axis=2)
    return bool(np.abs(stretch).max() > 1e-4 * np.abs(motion).max() * np.ptp(nodes, axis=0).max())


def summary_card(outcome: Outcome, view: View, units: UnitSystem, baseline: Baseline | None, is_preview: bool) -> Card:
    study = outcome.study
    assert study is not None
    figures = key_figures(study, view, study.shows_verdict)
    changes = baseline.changes(view, figures, units) if baseline else [""] * len(figures)
    rows = tuple(
        Row((line.label, units.text(line.kind, line.value), change or line.place), spot_link(line.row, line.is_joint))
        for line, change in zip(figures, changes, strict=True)
    )
    verdict, messages = _verdict(study) if study.shows_verdict else (None, _forces_only(study))
    messages += [Message(_short(each), "caution", _cures(outcome) * (not at)) for at, each in enumerate(study.warnings)]
    hidden = len(messages) - MOST_MESSAGES
    notes = tr("{count} more in the notes").format(count=hidden) if hidden > 0 else tr("Notes")
    kept = tr("Drop the baseline") if baseline else tr("Keep as baseline")
    return Card(
        study.title,
        tr("preview while editing") if is_preview else tr(view.name),
        (*rows, _determinacy(study)),
        tuple(messages[:MOST_MESSAGES]),
        "lRF" if baseline else "lRk",
        verdict,
        ((notes, NOTES), (kept, Link("baseline", word="drop" * bool(baseline)))) * (not is_preview),
        width=WIDTH,
    )


def _determinacy(study: Study) -> Row:
    degree = study.results.indeterminacy
    if degree > 0:
        return Row((tr("Indeterminate"), tr("degree {degree}").format(degree=degree), ""))
    return Row((tr("Determinate") if degree == 0 else tr("Held by its tension"), "", ""))


def _forces_only(study: Study) -> list[Message]:
    if study.design.member_of_bar.all():
        return []
    words = (
        tr("A steel tube stands in. Its stiffness affects every figure here.")
        if study.results.indeterminacy or study.design.is_large
        else tr("A steel tube stands in. It affects no force but those of its own weight.")
        if any(case.gravity.any() for case in study.results.model.cases.values())
        else tr("A steel tube stands in. It affects no force, only the other figures.")
    )
    links = ((tr("Choose a section"), Link("bars")), (tr("Size it"), Link("size")))
    return [Message(words, "faint", links * (study.design.rule.name != FORCES_ONLY))]


def _short(text: str) -> str:
    return shorten(text, MOST_LETTERS, placeholder=" …")


def _verdict(study: Study) -> tuple[tuple[str, str, str], list[Message]]:
    if study.is_pending:
        return (tr("Checks pending"), "", "faint"), []
    checks, tone = study.checks, TONES[study.tone]
    rule = ", ".join(map(tr, checks.rules))
    if not checks.passed:
        failing = sorted((each for each in checks.findings if each.fails), key=lambda each: -np.max(each.utilisation))
        links = dict(link for each in failing for link in _remedy(each)) or dict(_unchecked(study))
        word = tr("Fails") if checks.failed else tr("No pass")
        return (word, rule, tone), [Message(_short(checks.summary), tone, tuple(links.items())[:2])]
    conditions = [each for each in checks.tried if each.effect is Effect.CONDITIONS]
    messages = [Message(_short(f"… {each.sentence}."), "ink", _settling(each)) for each in conditions[:1]]
    if len(conditions) > 1:
        messages.append(
            Message(tr("Questions that follow this one: {count}.").format(count=len(conditions) - 1), "ink", ())
        )
    messages += [Message(each, "ink", ()) for each in checks.mixtures]
    return (tr("Passes if …") if conditions else tr("Passes"), rule, tone), messages


def _remedy(finding: Finding) -> list[tuple[str, Link]]:
    remedy = finding.remedy
    if remedy is None or not remedy.action:
        return []
    return [(remedy.text, Link(remedy.action, tuple(remedy.joints.tolist()), finding.what))]


def _settling(condition: Finding) -> tuple[tuple[str, Link], ...]:
    """Adding the missing thing, or vouching that it is so."""
    links = _remedy(condition)
    if all(link.action != "confirm" for _, link in links):
        links.append((tr("Confirm"), Link("confirm", word=condition.what)))
    return tuple(links)


def _unchecked(study: Study) -> list[tuple[str, Link]]:
    for ratings, kind, words in (
        (study.checks.of_bars, "bar", tr("Show bar {number}")),
        (study.checks.of_joints, "joint", tr("Show joint {number}")),
    ):
        if ratings.unchecked.any():
            row = int(ratings.unchecked.argmax())
            return [(words.format(number=row + 1), Link(kind, (row,)))]
    return []
