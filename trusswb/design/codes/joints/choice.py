"""Which code checks the joints of steel."""

from ..member import AISC, NDS, Rule
from .aisc import Aisc
from .code import JointCode
from .en1993_1_8 import Eurocode


def joint_code(rule: Rule) -> JointCode:
    return (Aisc if rule.name in (AISC, NDS) else Eurocode)(rule.gamma_m2)
