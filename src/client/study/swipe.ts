interface SwipeHandlers {
  /** While it is false the card only leans, and a swipe counts as a tap. */
  canSwipe(): boolean;
  onTap(): void;
  onSwipe(direction: 'left' | 'right'): void;
}

const SLOP_PIXELS = 10;
const SWIPE_PIXELS = 70;

/** Lets a card follow a finger or a mouse sideways. Scrolling up and down stays the browser's. */
export function followSwipes(card: HTMLElement, { canSwipe, onTap, onSwipe }: SwipeHandlers): void {
  let start: number | undefined;
  const directionOf = (distance: number): 'left' | 'right' | undefined => {
    if (!canSwipe() || Math.abs(distance) < SWIPE_PIXELS) return undefined;
    return distance < 0 ? 'left' : 'right';
  };
  const lean = (distance: number): void => {
    card.style.setProperty('--drag', String(distance));
    card.classList.toggle('is-held', distance !== 0);
    card.dataset.leaning = directionOf(distance) ?? '';
  };
  const release = (): void => {
    start = undefined;
    lean(0);
  };

  card.addEventListener('pointerdown', (event) => {
    if (!event.isPrimary || event.button !== 0 || (event.target as Element).closest('a, button')) return;
    start = event.clientX;
    card.setPointerCapture(event.pointerId);
  });
  card.addEventListener('pointermove', ({ clientX, isPrimary }) => {
    if (start === undefined || !isPrimary || Math.abs(clientX - start) < SLOP_PIXELS) return;
    lean((clientX - start) / (canSwipe() ? 1 : 4));
  });
  card.addEventListener('pointercancel', release);
  card.addEventListener('pointerup', ({ clientX, isPrimary }) => {
    if (start === undefined || !isPrimary) return;
    const distance = clientX - start;
    const direction = directionOf(distance);
    release();
    if (direction) onSwipe(direction);
    else if (!canSwipe() || Math.abs(distance) < SLOP_PIXELS) onTap();
  });
}
