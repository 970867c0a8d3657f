"""Problems on paper and in other systems: galleries, exam papers, answer sheets and exports."""
