kind: concept
title: Eddy's theorem
cases:
  - ask: >-
      By Eddy's theorem, the moment at a section of an arch under vertical loads is the thrust times
      which distance?
    right: The vertical gap between the linear arch and the centre line of the rib
    wrong:
      The gap between them, measured normal to the rib:
        The thrust is horizontal, so its lever arm is vertical.
      The height of the linear arch above the supports: That gives the simple beam's moment.
      The height of the rib above the supports: That gives only the relief by the thrust.
explain: >-
  The simple beam's moment is $H*z$, where $z$ is the height of the linear arch. So $M = H*(z - y)$.
