"""Overlaps two stages of a pass: polars, calamine and file reads let go of the interpreter as they work."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")
R = TypeVar("R")
_AT_ONCE = 3


def one_ahead(items: Iterator[T]) -> Iterator[T]:
    """The same items in the same order, each made in the background while the one before is used."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(lambda: next(items, None))
        while (item := coming.result()) is not None:
            coming = pool.submit(lambda: next(items, None))
            yield item


def mapped_ahead(work: Callable[[T], R], items: Iterable[T], held: int = _AT_ONCE) -> Iterator[tuple[T, R]]:
    """Each item with its result, in order, working on a few at once and holding no more than `held`."""
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        coming: deque[tuple[T, Future[R]]] = deque()
        for item in items:
            coming.append((item, pool.submit(work, item)))
            if len(coming) == held:
                first, result = coming.popleft()
                yield first, result.result()
        yield from ((item, result.result()) for item, result in coming)
