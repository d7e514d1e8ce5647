"""The page learn/: what a class has to learn, and how ready the learner is."""
