/* Tables of operations, and the line that their routes make. */
#include <locale.h>

#include "core/model/time-text.h"
#include "tests/core/io/reading.h"
#include "tests/support/plans.h"

#define TWO_JOBS "Cut,Weld | A 12 7 | B 10 13"

static const Reading found[] = {
    {"spellings", "Job,Machine（Ops）,Time\nA,Cut,12\nA,Weld,7\nB,CUT.,10\nB,Ｗｅｌｄ,13\n",
     .expected = TWO_JOBS},
    {"idle-column",
     "JobNum,AssemblySeq,OprSeq,OpCode,EstSetHours,EstProdHours\nA,0,10,Cut,2,10\nA,0,20,Weld,1,"
     "6\nB,0,10,Cut,1,9\nB,0,20,Weld,1,12\n",
     .expected = "Cut,Weld [h] | A 12 7 | B 10 13"},
    {"described",
     "Prod. Order No.,Operation No.,Description,Run "
     "Time\nA,10,Cut,12\nA,20,Weld,7\nB,10,Cut,10\nB,20,Weld,13\n",
     .expected = "?" TWO_JOBS},
    {"tasks", "Job,Task,Duration\nA,Cut,12\nA,Weld,7\nB,Cut,10\nB,Weld,13\n",
     .expected = "?" TWO_JOBS},
    {"tasks-of-a-project",
     "Task,Resource,Duration,Project\nTrim,Cut,12,A\nSeam,Weld,7,A\nHalve,Cut,10,B\nTack,Weld,13,"
     "B\n",
     .expected = TWO_JOBS},
    {"pairs-under-unknown-headings", "Job,Foo,Min,Bar,Min\nA,Cut,12,Weld,7\n",
     .expected = "Cut,Weld [min] | A 12 7"},
    {"unknown-headings", "Ticket,Where,Howlong\nA,Cut,12\nA,Weld,7\nB,Cut,10\nB,Weld,13\n",
     .expected = "!'Ticket=job|detail' --column 'Where=machine|detail'"},
    {"snake-case",
     "order_id,operation_seq,resource_name,duration_min\nA,1,Cut,12\nA,2,Weld,7\nB,1,Cut,10\nB,2,"
     "Weld,13\n",
     .expected = "Cut,Weld [min] | A 12 7 | B 10 13"},
    {"run-together",
     "ProdOrderNo,OperationNo,WorkCenterNo,RunTime\nA,20,Weld,7\nA,10,Cut,12\nB,10,Cut,10\nB,20,"
     "Weld,13\n",
     .expected = TWO_JOBS},
    {"unknown-step", "Ticket,Foo,Where,Bar\nA,10,Cut,12\nA,20,Weld,7\nB,10,Cut,10\nB,20,Weld,13\n",
     .expected = "!B “Foo” (the step?), C “Where” (the machine?)"},
    {"key-of-its-own", "ID,Order,Machine,Time\n1,A,Cut,12\n2,A,Weld,7\n3,B,Cut,10\n4,B,Weld,13\n",
     .expected = TWO_JOBS},
    {"numbered-stages", "job_id,stage_id,processing_time\n1,1,12\n1,2,7\n2,1,10\n2,2,13\n",
     .expected = "1,2 | 1 12 7 | 2 10 13"},
    {"numbered-machines",
     "job_id,op_index,machine_id,proc_time\n0,0,5,12\n0,1,3,7\n1,0,5,10\n1,1,3,13\n",
     .expected = "5,3 | 0 12 7 | 1 10 13"},
    {"only-numbers", "1,1,12\n1,2,7\n2,1,10\n2,2,13\n",
     .expected = "?"
                 "1,2 | 1 12 7 | 2 10 13"},
    {"child-rows",
     "Name,Customer,Operations/Work Center,Operations/Expected "
     "Duration\nA,North,Cut,12\n,,Weld,7\nB,South,Cut,10\n,,Weld,13\n",
     .expected = TWO_JOBS, .details = "Customer=North | Customer=South"},
    {"heading-rows",
     "Order,Customer,Machine,Time\nA,North,,\n,,Cut,12\n,,Weld,7\nB,South,,\n,,Cut,10\n,,Weld,13\n",
     .expected = TWO_JOBS},
    {"german",
     "FA-Nr;AG;Kostenstelle;Rüstzeit;Stückzeit;Menge\nA;10;Cut;2;5;2\nA;20;Weld;1;3;2\nB;10;Cut;2;"
     "2;4\nB;20;Weld;1;3;4\n",
     .expected = "?" TWO_JOBS},
    {"korean",
     "작업지시번호,공정순서,공정명,설비명,준비시간,가공시간\nA,1,절단,Cut,2,10\nA,2,용접,Weld,0,"
     "7\nB,1,절단,Cut,2,8\nB,2,용접,Weld,0,13\n",
     .expected = TWO_JOBS},
    {"texts-of-operations",
     "Job,Op,Op text,Machine,Time,Customer\nA,10,Trim "
     "ends,Cut,12,North\nA,20,Seam,Weld,7,North\nB,10,Halve,Cut,10,East\nB,20,Tack,Weld,13,East\n",
     .expected = TWO_JOBS, .details = "Customer=North | Customer=East"},
    {"waiting-is-no-work",
     "Job,Machine,Run time,Queue time\nA,Cut,12,60\nA,Weld,7,30\nB,Cut,10,60\nB,Weld,13,30\n",
     .expected = TWO_JOBS},
    {"second-time", "Job,Machine,Machine time,Labour time\nA,Cut,12,6\nA,Weld,7,3\n",
     .expected = "?Cut,Weld | A 12 7"},
    {"second-time-added", "Job,Machine,Machine time,Labour time\nA,Cut,12,6\nA,Weld,7,3\n",
     .expected = "Cut,Weld | A 18 10", .flags = "--column D=time --column C=time"},
    {"preparation", "Job,Machine,Prep time,Run time\nA,Cut,2,10\nA,Weld,,7\n",
     .expected = "Cut,Weld | A 12 7"},
    {"repeated-parts-stay-wide",
     "Part,Shade,Cut,Weld\nA,red,12,7\nA,blue,10,13\nB,red,1,2\nB,blue,3,4\n",
     .expected = "Cut,Weld | A 12 7 | A (2) 10 13 | B 1 2 | B (2) 3 4"},
    {"pairs",
     "Job,Machine 1,Time 1,Machine 2,Time 2,Machine 3,Time "
     "3\nA,Cut,12,Pack,3,,\nB,Cut,10,Weld,13,Pack,4\n",
     .expected = "Cut,Weld,Pack | A 12 - 3 | B 10 13 4"},
    {"numbered-pairs", "Job,Machine 1,Time 1,Machine 2,Time 2\nA,1,12,2,7\nB,2,10,1,13\n",
     .expected = "!Cell B3"},
};

static const Reading parallel[] = {
    {"alternative-column", "Job,Op,Machine,Alt machine,Time\nA,10,Okuma,Haas,12\nA,20,Weld,,7\n",
     .expected = "Okuma / Haas=Okuma/Haas,Weld | A 12/12 7"},
    {"alternative-with-its-time",
     "Job,Op,Machine,Time,Alt machine,Alt time\nA,10,Saw 1,12,Saw 2,14\nA,20,Weld,7,,\n",
     .expected = "Saw=Saw 1/Saw 2,Weld | A 12/14 7"},
    {"numbered-in-each-stage", "Job,Stage,Machine,Time\nA,1,1,12\nA,1,2,14\nA,2,1,7\n",
     .expected = "1.1 / 1.2=1.1/1.2,2.1 | A 12/14 7"},
    {"stage-names",
     "Job,Operation,Machine,Time\nA,Turn,Okuma,12\nA,Turn,Haas,14\nA,Pack,Bench,1\nB,Turn,Haas,"
     "9\nB,Pack,Bench,2\n",
     .expected = "Turn=Okuma/Haas,Bench | A 12/14 1 | B -/9 2"},
    {"one-each", "Job,Op,Machine,Time\nA,10,Saw 1,12\nA,20,Weld,7\nB,10,Saw 2,10\nB,20,Weld,13\n",
     .expected = "Saw=Saw 1/Saw 2,Weld | A 12/- 7 | B -/10 13"},
    {"unlike-names-skip", "Job,Op,Machine,Time\nA,1,Cut,1\nA,2,Paint,2\nB,1,Cut,3\nB,2,Weld,4\n",
     .expected = "Cut,Paint,Weld | A 1 2 - | B 3 - 4"},
    {"one-after-the-other", "Job,Machine,Time\nA,Oven 1,1\nA,Oven 2,2\nB,Oven 2,3\n",
     .expected = "Oven 1,Oven 2 | A 1 2 | B - 3"},
    {"numbered-stages",
     "Job,Stage,Machine,Time\nA,1,Okuma,1\nA,2,Bench,2\nB,1,Haas,3\nB,2,Bench,4\n",
     .expected = "Okuma / Haas=Okuma/Haas,Bench | A 1/- 2 | B -/3 4"},
    {"listed-in-a-cell", "Job,Op,Machines,Time\nA,1,Saw 1/Saw 2,12\nA,2,Cut/Deburr,7\n",
     .expected = "Saw=Saw 1/Saw 2,Cut/Deburr | A 12/12 7"},
    {"work-centre-and-machine",
     "Job,Work "
     "centre,Machine,Time\nA,Turn,L1,1\nA,Turn,L2,2\nA,Pack,P,3\nB,Turn,L1,4\nB,Pack,P,5\n",
     .expected = "Turn=L1/L2,P | A 1/2 3 | B 4/- 5"},
    {"column-for-each", "Job,Operation,M1,M2,M3\nA,1,12,14,\nA,2,,,7\nB,1,10,-,\nB,2,,,13\n",
     .expected = "M1 / M2=M1/M2,M3 | A 12/14 7 | B 10/- 13"},
};

static const Reading returns[] = {
    {"column-of-routes", "Job,Route,Saw,Weld\nA,Saw>Weld,12,7\nB,Weld>Saw,10,13\n",
     .expected = "Saw,Weld,Saw (2)=Saw | A 12 7 - | B - 13 10"},
    {"two-jobs", "Job,Machine,Time\nA,Cut,1\nA,Weld,2\nB,Weld,3\nB,Cut,4\n",
     .expected = "Cut,Weld,Cut (2)=Cut | A 1 2 - | B - 3 4"},
    {"three-jobs", "Job,Op,Machine,Time\nA,1,X,1\nA,2,Y,1\nB,1,Y,1\nB,2,Z,1\nC,1,Z,1\nC,2,X,1\n",
     .expected = "X,Y,Z,X (2)=X | A 1 1 - - | B - 1 1 - | C - - 1 1"},
    {"stage-twice", "Job,Op,Machine,Time\nA,1,X,1\nA,1,Y,1\nB,1,X,1\nB,2,Y,1\n",
     .expected = "X / Y=X/Y,X / Y (2)=X/Y | A 1/1 -/- | B 1/- -/1"},
    {"to-a-machine", "Job,Machine,Time\nA,Cut,1\nA,Weld,2\nA,Cut,3\n",
     .expected = "Cut,Weld,Cut (2)=Cut | A 1 2 3",
     .notice = "Job “A” goes from “Weld” back to “Cut”"},
    {"one-serves-all", "Job,Machine,Time\nA,X,1\nA,Q,1\nB,Y,1\nB,Q,1\nC,Q,1\nC,X,1\nD,Q,1\nD,Y,1\n",
     .expected = "Q,X,Y,Q (2)=Q | A - 1 - 1 | B - - 1 1 | C 1 1 - - | D 1 - 1 -"},
    {"pairs-confirmed", "Job,Machine 1,Time 1,Machine 2,Time 2\nA,Cut,1,Weld,2\nB,Weld,3,Cut,4\n",
     .expected = "Cut,Weld,Cut (2)=Cut | A 1 2 - | B - 3 4", .flags = "--mixed-routes"},
    {"route-lacks-a-machine", "Job,Route,Saw,Weld,Pack\nA,Weld>Saw,12,7,3\n",
     .expected = "!Cell B2: The route"},
};

static const Reading refused[] = {
    {"schedule",
     "job_id,operation_id,machine_id,start_time,end_time\n1,1,1,0,12\n1,2,2,12,19\n2,1,1,12,22\n2,"
     "2,2,22,35\n",
     .expected = "!No column of times"},
    {"blank-time", "Job,Machine,Time\nA,Cut,1\nA,Weld,\nB,Weld,2\n", .expected = "!--blanks-skip"},
    {"nothing-left", "Job,Cut,Weld,Due\nA,1,2,5\nB,-,-,6\n",
     .expected = "!Job “B” has no time on any machine", .flags = "--blanks-skip"},
};

/* The rows of a plan's operations, each job's in any order. */
static GBytes *operations_of(GRand *rand, const LuPlan *plan)
{
    GString *text = g_string_new("Job,Step,Machine,Time\n");

    for (guint i = 0; i < lu_plan_job_count(plan); i++) {
        const LuJob *job = lu_plan_job(plan, i);
        guint shift = g_rand_int_range(rand, 0, (int)plan->machine_count);

        for (guint k = 0; k < plan->machine_count; k++) {
            guint j = (k + shift) % plan->machine_count;

            if (job->times[j] != LU_TIME_NONE)
                g_string_append_printf(text, "%s,%u,%s,%s\n", job->name,
                                       10 * (plan->machines[j].stage + 1), plan->machines[j].name,
                                       lu_time_to_decimal(job->times[j]).str);
        }
    }
    return g_string_free_to_bytes(text);
}

static void test_random_lines(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(5);

    for (guint round = 0; round < 200; round++) {
        g_autoptr(LuPlan) plan = random_plan(rand, 2 + round % 9, 2 + round % 5,
                                             WITH_PARALLEL | WITH_SKIPS | WITH_DECIMALS);
        g_autoptr(GBytes) content = operations_of(rand, plan);
        g_autoptr(GError) error = NULL;
        g_autoptr(LuPlan) read = open_with_flags(content, NULL, NULL, &error);

        g_assert_no_error(error);
        g_assert_cmpuint(lu_plan_job_count(read), ==, lu_plan_job_count(plan));
        for (guint i = 0; i < lu_plan_job_count(plan); i++) {
            int stage = -1, read_stage = -1;

            for (guint j = 0; j < plan->machine_count; j++) {
                guint same = lu_plan_find_machine(read, plan->machines[j].name);
                LuTime time = lu_plan_job(plan, i)->times[j];

                g_assert_cmpint(same != LU_NO_MACHINE ? lu_plan_job(read, i)->times[same]
                                                      : LU_TIME_NONE,
                                ==, time);
                if (time == LU_TIME_NONE)
                    continue;
                if ((int)plan->machines[j].stage == stage)
                    g_assert_cmpint(read->machines[same].stage, ==, read_stage);
                else
                    g_assert_cmpint(read->machines[same].stage, >, read_stage);
                stage = (int)plan->machines[j].stage;
                read_stage = (int)read->machines[same].stage;
            }
        }
    }
}

/* Whatever the routes, each job's machines and times come out in its order. */
static void test_random_job_shops(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(8);
    for (guint round = 0; round < 100; round++) {
        g_autoptr(GString) text = g_string_new("Job,Step,Machine,Time\n");
        g_autoptr(GString) routes = g_string_new(NULL);
        for (guint job = 0; job < 2 + round % 20; job++) {
            for (guint step = 0, machine = g_rand_int(rand); step <= (job + round) % 5; step++) {
                machine = (machine + g_rand_int_range(rand, 1, 6)) % 6;
                g_string_append_printf(text, "J%u,%u,%c,%u\n", job, step, 'P' + machine, step + 1);
                g_string_append_printf(routes, "J%u %c %u,", job, 'P' + machine, step + 1);
            }
        }
        g_autoptr(GBytes) content = g_bytes_new(text->str, text->len);
        g_autoptr(GError) error = NULL;
        g_autoptr(LuPlan) plan = open_with_flags(content, NULL, NULL, &error);
        g_assert_no_error(error);
        g_string_truncate(text, 0);
        for (guint i = 0; i < lu_plan_job_count(plan) * plan->machine_count; i++) {
            const LuJob *job = lu_plan_job(plan, i / plan->machine_count);
            const guint machine = i % plan->machine_count;
            if (job->times[machine] != LU_TIME_NONE)
                g_string_append_printf(text, "%s %s %s,", job->name, plan->machines[machine].name,
                                       lu_time_to_decimal(job->times[machine]).str);
        }
        g_assert_cmpstr(text->str, ==, routes->str);
    }
}

int main(int argc, char **argv)
{
    setlocale(LC_ALL, "");
    g_test_init(&argc, &argv, NULL);
    ADD_READINGS("/routes/found", found);
    ADD_READINGS("/routes/parallel", parallel);
    ADD_READINGS("/routes/returns", returns);
    g_test_add_func("/routes/random-job-shops", test_random_job_shops);
    ADD_READINGS("/routes/refused", refused);
    g_test_add_func("/routes/random-lines", test_random_lines);
    return g_test_run();
}
