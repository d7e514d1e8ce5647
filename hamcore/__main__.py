from hamcore.cli import main

raise SystemExit(main())
