"""Lets a Tiller mission steer Cobra. Start at :class:`TillerPlugin`."""

from .plugin import TillerPlugin

__all__ = ["TillerPlugin"]
